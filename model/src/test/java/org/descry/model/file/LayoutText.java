package org.descry.model.file;

import java.io.IOException;
import java.io.StringWriter;
import org.descry.model.layout.Layout;

/** Layouts as text, for the tests of the file format. */
final class LayoutText {
    private LayoutText() {}

    /** A layout whose first call starts on line 2. Single quotes stand for double ones. */
    static String withCalls(String calls) {
        return json("{'descry': 1, 'api': 'D3D12', 'calls': [\n" + calls + "]}");
    }

    static String withView(String desc) {
        return withCalls(
                "{'call': 'CreateUnorderedAccessView', 'dest': {'heap': 'h', 'index': 0}, 'desc': " + desc + "}");
    }

    static String json(String text) {
        return text.replace('\'', '"');
    }

    static String written(Layout layout) throws IOException {
        StringWriter text = new StringWriter();
        LayoutWriter.write(layout, text);
        return text.toString();
    }
}
