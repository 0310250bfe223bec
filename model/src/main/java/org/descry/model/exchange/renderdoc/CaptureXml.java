package org.descry.model.exchange.renderdoc;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A cursor over an export's elements. Only what is asked for is kept. */
final class CaptureXml {
    /** Takes the items of an array one at a time, so that a million need not be held. */
    interface Items {
        /** {@code owner} has the members that came before the array. */
        void take(Value owner, long index, Value item) throws IOException;
    }

    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
    private static final int DEEPEST = 32;
    private static final int LONGEST_TEXT = 1024;
    private static final Pattern THREAD = Pattern.compile("[1-9]\\d{0,9}");
    private static final Set<String> BULK =
            Set.of("callstack", "pInitialData", "sparseTable", "subresourcesIncluded", "geoms", "DebugMessages");

    private final XMLStreamReader in;
    private final StringBuilder text = new StringBuilder();

    CaptureXml(Reader source) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Every &amp; counts towards these, and with no DTD nothing can expand.
        factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
        factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
        try {
            in = factory.createXMLStreamReader(source);
        } catch (XMLStreamException e) {
            throw explained(e);
        }
    }

    /** Enters the next child of the current element, or else leaves that element. */
    boolean nextChild() throws IOException {
        text.setLength(0);
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.CHARACTERS) {
                text.append(
                        in.getTextCharacters(),
                        in.getTextStart(),
                        Math.min(in.getTextLength(), LONGEST_TEXT - text.length()));
            }
        }
        return false;
    }

    String tag() {
        return in.getLocalName();
    }

    @Nullable
    String name() {
        return in.getAttributeValue(null, "name");
    }

    /** The thread that made the chunk's call, if the export says. */
    @Nullable
    Long thread() {
        String id = in.getAttributeValue(null, "threadID");
        return id != null && THREAD.matcher(id).matches() ? Long.valueOf(id) : null;
    }

    /** Whether RenderDoc wrote the chunk as bare bytes. */
    boolean isOpaque() {
        return "true".equals(in.getAttributeValue(null, "opaque"));
    }

    /** Leaves the element that was just entered. */
    void skip() throws IOException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild() ? 1 : -1;
        }
    }

    /** The whole of the element that was just entered. */
    Value value() throws IOException {
        return value(Map.of(), 0);
    }

    /** The same, but the items of these arrays are handed over and not kept. */
    Value value(Map<String, Items> streamed) throws IOException {
        return value(streamed, 0);
    }

    /** Reads what follows the outermost element, which must be nothing. */
    void finish() throws IOException {
        int event = next();
        while (event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
    }

    IOException error(String cause) {
        return Value.error(line(), cause);
    }

    private Value value(Map<String, Items> streamed, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw error("Elements are nested deeper than RenderDoc ever writes them.");
        }
        Value value = new Value(key(), tag().equals("null"), line());
        while (nextChild()) {
            String key = depth == 0 ? key() : "";
            Items items = streamed.get(key);
            if (items != null) {
                for (long index = 0; nextChild(); index++) {
                    items.take(value, index, value(Map.of(), 1));
                }
                value.add(new Value(key, false, line()));
            } else if (BULK.contains(key)) {
                skip();
            } else {
                value.add(value(Map.of(), depth + 1));
            }
        }
        if (value.items().isEmpty()) {
            value.setText(text.toString());
        }
        return value;
    }

    private String key() {
        return requireNonNullElse(name(), tag());
    }

    int line() {
        return in.getLocation().getLineNumber();
    }

    private int next() throws IOException {
        try {
            return in.next();
        } catch (XMLStreamException e) {
            throw explained(e);
        }
    }

    private static IOException explained(XMLStreamException fault) {
        if (fault.getNestedException() instanceof IOException cause && !(cause instanceof java.io.EOFException)) {
            return cause;
        }
        String reason = String.valueOf(fault.getMessage())
                .replaceFirst("(?s)^ParseError.*?Message: ", "")
                .strip();
        return Value.error(
                fault.getLocation() == null ? 1 : fault.getLocation().getLineNumber(),
                "The XML is damaged or cut short. " + Words.printable(reason));
    }
}
