package org.descry.model.exchange.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;

/** The kinds of text that a layout can be exported as. */
public enum ExportFormat {
    CPP("C++"),
    CSV("CSV of the slots");

    private final String title;

    ExportFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Session session, Writer out, Progress progress) throws IOException {
        switch (this) {
            case CPP -> CppExport.write(session, out, progress);
            case CSV -> CsvExport.write(session.replay().state().heaps(), out, progress);
        }
    }
}
