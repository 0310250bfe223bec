package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.descry.model.file.LayoutText.json;
import static org.descry.model.file.LayoutText.withCalls;
import static org.descry.model.file.LayoutText.withView;
import static org.descry.model.file.LayoutText.written;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.descry.model.GeneratedFile;
import org.descry.model.replay.Session;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutSchemaTest {
    private static final String RENDERED = LayoutSchema.render();
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(RENDERED);

    @Test
    void thePublishedSchemaMatchesTheStructs() throws IOException {
        GeneratedFile.assertCurrent("assets/schema/layout.schema.json", RENDERED, getClass());
    }

    @Test
    void everyExampleAndEveryStarterAsSavedIsValid() throws IOException {
        List<String> layouts = new ArrayList<>();
        for (File example : new File("../assets/examples").listFiles((folder, name) -> name.endsWith(".json"))) {
            layouts.add(Files.readString(example.toPath()));
        }
        for (Lab lab : Labs.builtIn()) {
            layouts.add(written(lab.starter()));
        }
        assertThat(layouts)
                .hasSizeGreaterThan(15)
                .allSatisfy(layout ->
                        assertThat(SCHEMA.validate(layout, InputFormat.JSON)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            true;  'Format': 'dxgi_format_r32_uint'
            true;  'Format': 999
            true;  'Buffer': {'NumElements': '0x100', 'FirstElement': '64*1024', 'StructureByteStride': -1}
            true;  'Buffer': {'Flags': 'none | Raw'}
            true;  'Buffer': {'Flags': ['D3D12_BUFFER_UAV_FLAG_RAW', 2]}
            false; 'Format': 'R32_UNIT'
            false; 'Format': null
            false; 'Fromat': 0
            false; 'Buffer': {'NumElements': 4294967296}
            false; 'Buffer': {'NumElements': 'face'}
            false; 'Buffer': {'Flags': ['RAWER']}
            """)
    void itAgreesWithTheReaderOnADesc(boolean readable, String members) {
        assertBothSay(readable, withView("{" + members + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            true;  {'call': 'release', 'name': 'a'}
            true;  {'call': 'CreateSampler', 'desc': null, 'dest': {'heap': 'h', 'byteOffset': 32}}
            true;  {'call': 'Draw', 'source': {'file': 'a.cpp', 'line': 7, 'frame': 0, 'thread': null, 'stack': ['main']}}
            false; {'call': 'Draw', 'source': 'a.cpp:7'}
            false; {'call': 'Draw', 'source': {'column': 1}}
            false; {'call': 'Draw', 'source': {'line': 4294967296}}
            false; {'call': 'Release'}
            false; {'call': 'CreateBuffer', 'name': 'b'}
            false; {'call': 'CreateSampler', 'dest': {'heap': 'h', 'byteOffset': 32, 'index': 1}}
            false; {'call': 'CreateSampler', 'desc': {'BorderColor': [0, 0, 0, 0, 0]}, 'dest': {'heap': 'h', 'index': 1}}
            """)
    void itAgreesWithTheReaderOnACall(boolean readable, String call) {
        assertBothSay(readable, withCalls(call));
    }

    @Test
    void theLinkToTheSchemaSurvivesSaving() throws Exception {
        String text = json("{'$schema': '../layout.schema.json', 'descry': 1, 'api': 'D3D11', 'calls': []}");

        assertBothSay(true, text);
        assertThat(written(Session.emulate(LayoutReader.parse(text)).layout()))
                .contains(json("'$schema': '../layout.schema.json'"));
    }

    private static void assertBothSay(boolean readable, String layout) {
        assertThat(catchThrowable(() -> LayoutReader.parse(layout)) == null)
                .as("the reader")
                .isEqualTo(readable);
        assertThat(SCHEMA.validate(layout, InputFormat.JSON).isEmpty())
                .as("the schema")
                .isEqualTo(readable);
    }
}
