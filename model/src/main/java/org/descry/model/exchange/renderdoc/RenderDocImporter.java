package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.descry.model.d3d.descs.Api;
import org.descry.model.exchange.Importer;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.replay.Progress;
import org.descry.model.text.Words;

/** Makes a layout from the XML that {@code renderdoccmd convert -c xml} writes. */
public final class RenderDocImporter implements Importer {
    private static final Pattern XML = Pattern.compile("\\uFEFF?\\s*+<[?!a-z]");

    @Override
    public String noun() {
        return "a RenderDoc export";
    }

    @Override
    public List<String> extensions() {
        return List.of("xml", "rdc");
    }

    /** Any XML, and a capture too, for which {@link #read} says how to get an export. */
    @Override
    public boolean recognises(String head) {
        return head.startsWith(FileHead.CAPTURE) || XML.matcher(head).lookingAt();
    }

    /** Streams the source. Interrupting the thread cancels it, with an {@link InterruptedIOException}. */
    @Override
    public void read(Source in, LayoutBuilder out, Progress progress) throws IOException {
        LayoutBuilder.stopIfCancelled();
        // XML allows nothing before its declaration, and pasted text often starts with a blank line.
        Source export = in.file() != null ? in : Source.of(in.name(), in.text().strip());
        FileHead head = FileHead.of(export);
        head.refuseBinary();
        try (Reader text = ExportText.open(export, head.charset(), progress)) {
            read(new CaptureXml(text), in.name(), out);
        }
    }

    private static void read(CaptureXml xml, String file, LayoutBuilder out) throws IOException {
        if (!xml.nextChild() || !xml.tag().equals("rdc")) {
            throw xml.error("This is no RenderDoc export: its outermost element is not <rdc>.");
        }
        Capture capture = null;
        boolean hasChunks = false;
        while (xml.nextChild()) {
            if (xml.tag().equals("header") && capture == null) {
                capture = new Capture(apiOf(xml.value().get("driver")), file, out);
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
        capture.finish();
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
            capture.enterChunk(xml.line(), xml.thread());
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
