package org.descry.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.descry.api.BackendException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** All that opening a layout does for one valid UAV: the rules, the heap's state, the backend and its answer. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 20, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class CommitBenchmark {
    private static final int VIEWS = 4096;

    @Param({BackendChoice.EMULATED, BackendChoice.NATIVE})
    public String backend;

    private Session session;
    private Edit fill;

    @Setup(Level.Iteration)
    public void open() throws BackendException {
        List<Call> calls = SampleLayouts.uavs(VIEWS);
        int first = calls.size() - VIEWS;
        fill = Edit.insert(first, calls.subList(first, calls.size()));
        session = Session.open(
                Layout.empty(Api.D3D12).withCalls(calls.subList(0, first)),
                BackendChoice.named(backend, Map.of(), false),
                Progress.NONE);
    }

    @Benchmark
    @OperationsPerInvocation(VIEWS)
    public void commit() {
        session.commit(fill.inserted());
    }

    @TearDown(Level.Invocation)
    public void empty() {
        if (!session.replay().problems().steps().isEmpty()) {
            throw new IllegalStateException("A view was not valid: "
                    + session.replay().problems().steps().get(0).findings());
        }
        session.replay().apply(fill.inverse());
    }

    @TearDown(Level.Iteration)
    public void close() {
        session.close();
    }
}
