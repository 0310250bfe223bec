package org.descry.model.exchange;

import java.io.IOException;
import java.util.List;
import org.descry.model.replay.Progress;

/** Knows one format that a layout can be made from. It keeps no state between sources. */
public interface Importer {
    /** What the format is called in a sentence, such as "a RenderDoc export". */
    String noun();

    /** In lower case and without dots. A file with one of these is read whatever it starts with. */
    List<String> extensions();

    /** Whether a source that starts with {@code head} is plainly in this format. */
    boolean recognises(String head);

    /** Weaker evidence, which counts only if no importer recognises the source. */
    default boolean mightRead(String head) {
        return false;
    }

    /** The text to show to someone who imports this source. */
    default String textOf(Source in) throws IOException {
        return in.text();
    }

    /** Gives the builder what the source holds, or throws a {@link BadSourceException} if the source is at fault. */
    void read(Source in, LayoutBuilder out, Progress progress) throws IOException;

    default Imported read(Source in, Progress progress) throws IOException {
        LayoutBuilder out = new LayoutBuilder();
        read(in, out, progress);
        return out.finish();
    }
}
