package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Layout;
import org.descry.model.text.Words;

/** Makes a layout from the XML that {@code renderdoccmd convert -c xml} writes. */
public final class RenderDocReader {
    /**
     * What an export gave.
     *
     * @param remarks sentences that count what was read and what was skipped
     */
    public record Result(Layout layout, List<String> remarks) {}

    private RenderDocReader() {}

    /** Whether the file is an export, or a capture for which {@link #read} will say how to get one. */
    public static boolean recognises(Path file) {
        try {
            FileHead head = FileHead.of(file);
            return head.isCapture() || head.isExport();
        } catch (IOException e) {
            return FileHead.isNamedAsCapture(file);
        }
    }

    /**
     * Streams the file. Interrupting the thread cancels it, with an {@link InterruptedIOException}.
     *
     * @param progress is told the fraction that has been read, from 0 to 1
     * @throws IOException for bad input, with the cause and the line as its message
     */
    public static Result read(Path file, DoubleConsumer progress) throws IOException {
        ExportText.stopIfCancelled();
        FileHead head = FileHead.of(file);
        head.refuseBinary();
        try (Reader text = ExportText.open(file, head.charset(), progress)) {
            Result result = read(new CaptureXml(text));
            progress.accept(1);
            return result;
        }
    }

    private static Result read(CaptureXml xml) throws IOException {
        if (!xml.nextChild() || !xml.tag().equals("rdc")) {
            throw xml.error("This is no RenderDoc export: its outermost element is not <rdc>.");
        }
        Capture capture = null;
        boolean hasChunks = false;
        while (xml.nextChild()) {
            if (xml.tag().equals("header") && capture == null) {
                capture = new Capture(apiOf(xml.value().get("driver")));
            } else if (xml.tag().equals("chunks")) {
                if (capture == null) {
                    throw xml.error("No <header> before <chunks> says which API was captured.");
                }
                readChunks(xml, capture);
                hasChunks = true;
            } else {
                xml.skip();
            }
        }
        if (capture == null || !hasChunks) {
            throw xml.error("The export has no <chunks>.");
        }
        xml.finish();
        return capture.result();
    }

    private static Api apiOf(Value driver) throws IOException {
        String name = driver.text().strip();
        return switch (name) {
            case "D3D12" -> Api.D3D12;
            case "D3D11" -> Api.D3D11;
            default ->
                throw driver.error("The capture is of " + Words.quoted(name) + ". Descry reads D3D12 and D3D11.");
        };
    }

    private static void readChunks(CaptureXml xml, Capture capture) throws IOException {
        Chunks chunks = capture.api() == Api.D3D12 ? new Chunks12(capture) : new Chunks11(capture);
        while (xml.nextChild()) {
            String name = xml.name();
            if (!xml.tag().equals("chunk") || name == null) {
                throw xml.error("<chunks> holds only <chunk> elements that have a name.");
            }
            if (xml.isOpaque()) {
                xml.skip();
                capture.tally().skip(name);
            } else if (!chunks.read(functionOf(name), xml)) {
                capture.tally().skip(name);
            }
        }
        chunks.finish();
    }

    /** "ID3D12Device10::Device_CreateCommittedResource3" is CreateCommittedResource. */
    private static String functionOf(String chunk) {
        String name = chunk.substring(chunk.lastIndexOf(':') + 1).strip();
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end).replace("Device_", "");
    }
}
