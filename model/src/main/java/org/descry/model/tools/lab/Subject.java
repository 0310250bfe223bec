package org.descry.model.tools.lab;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Bool;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * A kind of thing that goals can check.
 *
 * @param facts those that say which one is meant come first
 * @param naming how many of the facts do that
 * @param flaw why one of them counts for nothing, or null
 */
record Subject<T>(
        String name,
        List<Fact<T>> facts,
        int naming,
        Function<Replay, Stream<T>> all,
        Function<T, String> title,
        Function<T, @Nullable String> flaw) {
    static final Subject<Heap> HEAP = new Subject<>(
            "heap",
            List.of(
                    new Fact<>("name", null, Heap::name),
                    new Fact<>(
                            "type", HeapDesc.TYPES, heap -> (long) heap.type().number()),
                    new Fact<>("slots", Unsigned.UINT64, Heap::size),
                    new Fact<>("shaderVisible", Bool.BOOL, heap -> truth(heap.isShaderVisible()))),
            1,
            replay -> heaps(replay).filter(heap -> heap.stage() == null),
            Heap::name,
            heap -> null);
    static final Subject<Resource> RESOURCE = new Subject<>(
            "resource",
            List.of(
                    new Fact<>("name", null, Resource::name),
                    new Fact<>("format", Formats.ENUM, resource ->
                            (long) resource.format().number()),
                    new Fact<>("width", Unsigned.UINT64, resource -> resource.width()),
                    new Fact<>("height", Unsigned.UINT64, resource -> resource.height(0)),
                    new Fact<>("slices", Unsigned.UINT64, resource -> resource.slices(0)),
                    new Fact<>("mips", Unsigned.UINT64, resource -> (long) resource.mips())),
            1,
            replay -> replay.scope().alive(Resource.class).stream(),
            Resource::name,
            resource -> null);
    static final Subject<SeenView> VIEW =
            new Subject<>("view", SeenView.facts(false), 2, SeenView::inHeaps, SeenView::title, SeenView::flaw);
    static final Subject<SeenView> BINDING =
            new Subject<>("binding", SeenView.facts(true), 1, SeenView::bound, SeenView::title, SeenView::flaw);
    static final Subject<Word> WORD = new Subject<>("word", Word.FACTS, 2, Word::all, Word::title, Word::flaw);
    static final List<Subject<?>> ALL = List.of(HEAP, RESOURCE, VIEW, BINDING, WORD);

    static Long truth(boolean holds) {
        return holds ? 1L : 0L;
    }

    /** An assumed heap would pass any rule, so it achieves nothing. */
    static Stream<Heap> heaps(Replay replay) {
        return replay.state().heaps().stream().filter(heap -> !heap.isReleased() && !heap.isAssumed());
    }
}
