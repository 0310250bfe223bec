package org.descry.model.tools.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.CommandQueue;
import org.descry.model.state.command.Fence;
import org.descry.model.state.command.QueueWork;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.Signal;
import org.descry.model.state.object.Named;
import org.jspecify.annotations.Nullable;

/** The lists, queues, fences and values that a new call most likely means. */
public final class ListDrafts {
    private ListDrafts() {}

    /** The call on the list that suits it best, and of those on the one that was used last. */
    static Call onLikelyList(Call call, Scope scope) {
        CommandList list = likelyList(call.type(), scope);
        return call.with(Param.LIST, list.isOwn() ? null : list.name());
    }

    static CommandList likelyList(CallType type, Scope scope) {
        int time = scope.time();
        boolean resets = type.action() == CallType.Action.RESET;
        return listsInUse(scope).stream()
                .max(Comparator.comparing((CommandList list) -> list.accepts(type))
                        .thenComparing(list -> list.recordingAt(time).isOpenAt(time) != resets)
                        .thenComparing(list -> resets && list.recordingAt(time).pendingUntil() < time)
                        // A ring reuses its oldest list.
                        .thenComparingInt(list -> resets ? -lastUse(list, time) : lastUse(list, time)))
                .orElseThrow();
    }

    /** Submits the closed lists that have not run yet, or the layout's own list if there is no queue or named list. */
    static Call submission(Scope scope) {
        Call call = ListCalls.EXECUTE.call();
        CommandList due = dueLists(listsInUse(scope), scope).stream()
                .max(Comparator.comparingInt(list -> lastUse(list, scope.time())))
                .orElse(null);
        return due == null || due.isOwn() ? call : withQueue(call, queueFor(due, scope), scope);
    }

    /** An {@code ExecuteCommandLists} on another queue. It has a queue and lists together, or neither. */
    public static Call withQueue(Call submit, @Nullable String name, Scope scope) {
        Call call = submit.with(Param.SUBMIT_QUEUE, name);
        if (name == null || !submit.get(Param.LISTS).isEmpty()) {
            return name == null ? call.with(Param.LISTS, null) : call;
        }
        CommandQueue queue = scope.live(name, CommandQueue.class);
        List<CommandList> suited = scope.alive(CommandList.class).stream()
                .filter(list -> queue == null || list.type() == queue.type())
                .toList();
        return call.with(
                Param.LISTS, dueLists(suited, scope).stream().map(Named::name).toList());
    }

    /** An {@code ExecuteCommandLists} of other lists. The first of them brings a queue with it. */
    public static Call withLists(Call submit, List<String> names, Scope scope) {
        if (submit.given(Param.SUBMIT_QUEUE) != null) {
            return submit.with(Param.LISTS, names);
        }
        CommandList first = names.isEmpty() ? null : scope.live(names.get(0), CommandList.class);
        return submit.with(Param.LISTS, names.isEmpty() ? null : names)
                .with(Param.SUBMIT_QUEUE, first == null ? null : queueFor(first, scope));
    }

    /** A signal or a wait, on the fence that was made or signalled last. There must be a fence, and a queue if it takes one. */
    static Call synchronisation(CallType type, Scope scope) {
        int time = scope.time();
        Fence fence = Collections.max(scope.alive(Fence.class), Comparator.comparingInt(each -> {
            Signal last = each.lastSignalBefore(time);
            return last == null ? each.time() : last.time();
        }));
        Call call = type.call().with(Param.FENCE, fence.name()).with(Param.FENCE_VALUE, valueFor(type, fence, time));
        if (type.action() == CallType.Action.WAIT_FOR_FENCE) {
            return call;
        }
        // A signal follows the last submission, and a queue waits for another queue's signal.
        boolean signals = type.action() == CallType.Action.SIGNAL;
        QueueWork last =
                signals ? scope.state().commands().submissions().latestBefore(time) : fence.lastSignalBefore(time);
        CommandQueue queue = Collections.max(
                scope.alive(CommandQueue.class),
                Comparator.comparing((CommandQueue each) -> last != null && (each == last.queue()) == signals)
                        .thenComparingInt(Named::time));
        return call.with(Param.QUEUE, queue.name());
    }

    /** A signal or wait on another fence. Its value follows, unless the user chose it. */
    public static Call withFence(Call call, String name, Scope scope) {
        Fence old = scope.live(call.get(Param.FENCE), Fence.class);
        Fence fence = scope.live(name, Fence.class);
        Call moved = call.with(Param.FENCE, name);
        return old != null && fence != null && call.get(Param.FENCE_VALUE) == valueFor(call.type(), old, scope.time())
                ? moved.with(Param.FENCE_VALUE, valueFor(call.type(), fence, scope.time()))
                : moved;
    }

    /** The newest bundle, and a closed one if there is any. There must be a bundle. */
    static String likelyBundle(Scope scope) {
        return scope.alive(CommandList.class).stream()
                .filter(CommandList::isBundle)
                .max(Comparator.comparing((CommandList bundle) ->
                                !bundle.recordingAt(scope.time()).isOpenAt(scope.time()))
                        .thenComparingInt(Named::time))
                .orElseThrow()
                .name();
    }

    private static long valueFor(CallType type, Fence fence, int time) {
        Signal last = fence.lastSignalBefore(time);
        if (type.action() == CallType.Action.SIGNAL) {
            return fence.highestBefore(time) + 1;
        }
        return last == null ? fence.highestBefore(time) : last.value();
    }

    /** Beside named lists, the layout's own counts only if it has been used. */
    private static List<CommandList> listsInUse(Scope scope) {
        List<CommandList> lists = new ArrayList<>(scope.alive(CommandList.class));
        CommandList own = scope.state().commands().ownList();
        if (lists.isEmpty() || lastUse(own, scope.time()) >= 0) {
            lists.add(own);
        }
        return lists;
    }

    /** Those that are closed and have not run, or else the one that was used last. */
    private static List<CommandList> dueLists(List<CommandList> among, Scope scope) {
        int time = scope.time();
        List<CommandList> lists =
                among.stream().filter(list -> !list.isBundle()).toList();
        List<CommandList> due = lists.stream()
                .filter(list -> !list.recordingAt(time).isOpenAt(time)
                        && list.recordingAt(time).pendingUntil() >= time)
                .toList();
        return !due.isEmpty() || lists.isEmpty()
                ? due
                : List.of(Collections.max(lists, Comparator.comparingInt(list -> lastUse(list, time))));
    }

    private static @Nullable String queueFor(CommandList list, Scope scope) {
        return scope.alive(CommandQueue.class).stream()
                .max(Comparator.comparing((CommandQueue queue) -> queue.type() == list.type())
                        .thenComparingInt(Named::time))
                .map(Named::name)
                .orElse(null);
    }

    private static int lastUse(CommandList list, int time) {
        Recording recording = list.recordingAt(time);
        int count = recording.commands().size() - recording.commandsFrom(time).size();
        return count == 0
                ? recording.time()
                : recording.commands().get(count - 1).time();
    }
}
