package org.descry.app.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.SvgSurface;
import org.descry.app.examples.Example;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Heap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads back what a figure draws. */
public final class Figures {
    private Figures() {}

    public static List<String> texts(Figure figure) {
        return texts(SvgSurface.render(figure, ColorScheme.LIGHT));
    }

    /** The texts of an SVG document, which must be well formed. */
    public static List<String> texts(String svg) {
        try {
            NodeList texts = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                    .getElementsByTagName("text");
            return IntStream.range(0, texts.getLength())
                    .mapToObj(i -> texts.item(i).getTextContent())
                    .toList();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(e);
        }
    }

    public static long pixelsOf(Bitmap bitmap, Rgba color) {
        return Arrays.stream(bitmap.argb()).filter(argb -> argb == color.argb()).count();
    }

    static Replay example(String id) {
        return Session.emulate(new Example(id, "").load()).replay();
    }

    /** Calls of Direct3D 12, written with single quotes. */
    static Replay replay(String... calls) {
        TestWorkspace test = new TestWorkspace();
        test.append(calls);
        return test.workspace.replay();
    }

    static HeapContents contents(Replay replay, String heap, ColorBy by) {
        List<Heap> heaps = replay.state().heaps();
        Heap named = heaps.stream()
                .filter(each -> each.name().equals(heap))
                .findFirst()
                .orElseThrow();
        return new HeapContents(
                named,
                null,
                null,
                null,
                Coloring.of(by, heaps, new NamedShades()).finish());
    }

    static Figure cell(HeapContents contents, long slot, double width, double height) {
        Box box = new Box(0, 0, width, height).inset(2);
        return Figure.of("cell", width, height, on -> new CellPainter(on, contents).cell(Detail.LABELLED, box, slot));
    }
}
