package org.descry.model.exchange.renderdoc;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.replay.Progress;

/** An export's characters on their way to the XML parser, which must see no DTD and no control character. */
final class ExportText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int LOOKAHEAD = 4;
    private static final int PROGRESS_STEPS = 500;

    private final BufferedReader in;
    private int line = 1;

    private ExportText(BufferedReader in) {
        this.in = in;
    }

    static Reader open(Source source, Charset charset, Progress progress) throws IOException {
        long size = Math.max(1, source.size());
        InputStream counted = new FilterInputStream(source.open()) {
            private long done;
            private long told;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                done += Math.max(0, count);
                long step = Math.min(done, size) * PROGRESS_STEPS / size;
                if (step > told) {
                    told = step;
                    progress.reached(step, PROGRESS_STEPS);
                }
                return count;
            }
        };
        // Names are whatever bytes the program gave, so those that are no UTF-8 are replaced and not refused.
        BufferedReader text = new BufferedReader(new InputStreamReader(counted, charset), BUFFER);
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return new ExportText(text);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        LayoutBuilder.stopIfCancelled();
        int count = in.read(chars, offset, length);
        int end = offset + count;
        for (int i = offset; i < end; i++) {
            char c = chars[i];
            if (c == '\n') {
                line++;
            } else if (c == '<'
                    && (i + 1 == end || chars[i + 1] == '!')
                    && after(chars, i, end).equals("!DOC")) {
                throw Value.error(line, "The file has a DOCTYPE. RenderDoc writes none, and Descry reads none.");
            } else if (c == '&' && isControl(after(chars, i, end))) {
                // RenderDoc writes these, though XML forbids them. The name keeps \#01; in its place.
                chars[i] = '\\';
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static boolean isControl(String reference) {
        return reference.startsWith("#") && reference.matches("#(0[0-8]|1[124-9]|2\\d|3[01]);");
    }

    private String after(char[] chars, int at, int end) throws IOException {
        StringBuilder next = new StringBuilder().append(chars, at + 1, Math.min(LOOKAHEAD, end - at - 1));
        in.mark(LOOKAHEAD);
        while (next.length() < LOOKAHEAD) {
            next.append((char) in.read());
        }
        in.reset();
        return next.toString();
    }
}
