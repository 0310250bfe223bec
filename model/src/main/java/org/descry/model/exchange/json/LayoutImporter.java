package org.descry.model.exchange.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.exchange.BadSourceException;
import org.descry.model.exchange.Importer;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.file.Json;
import org.descry.model.file.LayoutReader;
import org.descry.model.replay.Progress;

/** Descry's own files, so that a layout can be pasted like anything else. */
public final class LayoutImporter implements Importer {
    @Override
    public String noun() {
        return "a Descry layout";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonc");
    }

    @Override
    public boolean recognises(String head) {
        return Json.startsObject(head);
    }

    @Override
    public void read(Source in, LayoutBuilder out, Progress progress) throws IOException {
        Path file = in.file();
        try {
            out.adopt(file != null ? LayoutReader.read(file) : LayoutReader.parse(in.text()));
        } catch (UnreadableLayoutException e) {
            throw new BadSourceException(e.line(), e.reason());
        }
    }
}
