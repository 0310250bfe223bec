package org.descry.bridge.d3d12;

import static org.descry.model.text.Words.counted;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.descry.api.Outcome;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Struct;
import org.descry.bridge.process.DriverFault;
import org.descry.bridge.process.Remote;

/** One command list on a queue of its own, which is run once. */
final class Commands12 {
    private static final long POLL_NANOS = 500_000;

    private final Remote remote;
    private final long queue;
    private final long allocator;
    private final long list;
    private final long fence;

    Commands12(Remote remote, long device) {
        this.remote = remote;
        queue = remote.get(
                device, Abi12.CREATE_QUEUE, Abi12.QUEUE_DESC.create().set("Type", Abi12.DIRECT), Abi12.QUEUE.iid());
        allocator = remote.get(device, Abi12.CREATE_ALLOCATOR, Abi12.DIRECT, Abi12.ALLOCATOR.iid());
        list = remote.get(device, Abi12.CREATE_LIST, 0, Abi12.DIRECT, allocator, 0, Abi12.LIST.iid());
        fence = remote.get(device, Abi12.CREATE_FENCE, 0, 0, Abi12.FENCE.iid());
    }

    void add(Method command, Object... arguments) {
        remote.call(list, command, arguments);
    }

    void transition(long resource, long before, long after) {
        add(
                Abi12.BARRIER,
                1,
                Abi12.TRANSITION
                        .create()
                        .set("Type", Abi12.TRANSITION_TYPE)
                        .set("Transition.pResource", resource)
                        .set("Transition.Subresource", Abi12.ALL_SUBRESOURCES)
                        .set("Transition.StateBefore", before)
                        .set("Transition.StateAfter", after));
    }

    /** Returns when the GPU is done. */
    void run(Duration timeout) {
        remote.check(list, Abi12.CLOSE);
        remote.call(queue, Abi12.EXECUTE, 1, Struct.longs(list));
        remote.check(queue, Abi12.SIGNAL, fence, 1);
        long start = System.nanoTime();
        while (remote.call(fence, Abi12.GET_COMPLETED) == 0) {
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new DriverFault(Outcome.timedOut(
                        "The queue did not finish within " + counted(timeout.toSeconds(), "second") + "."));
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    List<Long> objects() {
        return List.of(list, allocator, fence, queue);
    }
}
