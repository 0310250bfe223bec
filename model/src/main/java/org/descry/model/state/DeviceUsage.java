package org.descry.model.state;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.pipeline.StaticSampler;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.RunningTotal;
import org.descry.model.state.pipeline.NamedSignature;
import org.descry.model.state.slot.Heap;

/** What the live objects take of the device's limits, as of any call. */
final class DeviceUsage {
    private final RunningTotal descriptorMemory = new RunningTotal();
    private final RunningTotal distinctSamplers = new RunningTotal();
    private final Map<StaticSampler, RunningTotal> holders = new HashMap<>();

    long descriptorMemory(int time) {
        return descriptorMemory.before(time);
    }

    int staticSamplerCount(int time) {
        return (int) distinctSamplers.before(time);
    }

    boolean hasStaticSampler(StaticSampler sampler, int time) {
        RunningTotal count = holders.get(sampler);
        return count != null && count.before(time) > 0;
    }

    /** The sign is 1 where the object is made, and -1 where it is released. */
    void count(Named object, int time, int sign) {
        if (object instanceof Heap heap) {
            descriptorMemory.add(time, heap.isAssumed() ? 0 : sign * heap.size() * heap.increment());
        } else if (object instanceof NamedSignature named) {
            long change = 0;
            for (StaticSampler sampler : samplersOf(named)) {
                RunningTotal count = holders.computeIfAbsent(sampler, key -> new RunningTotal());
                change += count.before(time) == (sign > 0 ? 0 : 1) ? sign : 0;
                count.add(time, sign);
            }
            distinctSamplers.add(time, change);
        }
    }

    void undoCount(Named object) {
        if (object instanceof Heap) {
            descriptorMemory.undoLast();
        } else if (object instanceof NamedSignature named) {
            samplersOf(named)
                    .forEach(sampler -> requireNonNull(holders.get(sampler)).undoLast());
            distinctSamplers.undoLast();
        }
    }

    private static Set<StaticSampler> samplersOf(NamedSignature named) {
        RootSignature signature = named.signature();
        return signature == null ? Set.of() : signature.distinctSamplers();
    }
}
