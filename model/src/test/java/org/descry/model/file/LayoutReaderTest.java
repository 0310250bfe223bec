package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.model.file.LayoutText.json;
import static org.descry.model.file.LayoutText.withCalls;
import static org.descry.model.file.LayoutText.withView;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Format;              'R32_UINT';                                42
            Format;              'DXGI_FORMAT_R32_UINT';                    42
            Format;              'r32_uint';                                42
            Format;              42;                                        42
            Format;              9999;                                      9999
            ViewDimension;       'D3D12_UAV_DIMENSION_TEXTURE3D';           8
            Buffer.Flags;        ['D3D12_BUFFER_UAV_FLAG_RAW'];             1
            Buffer.Flags;        ['NONE', 'RAW', 4];                        5
            Buffer.Flags;        'RAW | 0x2';                               3
            Buffer.Flags;        [];                                        0
            Buffer.Flags;        6;                                         6
            Buffer.NumElements;  -1;                                        4294967295
            Buffer.NumElements;  '64*1024';                                 65536
            Buffer.FirstElement; -1;                                        18446744073709551615
            Buffer.FirstElement; 18446744073709551615;                      18446744073709551615
            Buffer.FirstElement; 9223372036854775808;                       9223372036854775808
            Buffer.FirstElement; 9007199254740993;                          9007199254740993
            Buffer.FirstElement; '0xFFFFFFFFFFFFFFFE';                      18446744073709551614
            """)
    void readsEverySpellingOfAValue(String path, String spelling, String value) throws Exception {
        String desc = "{'" + path.replace(".", "': {'") + "': " + spelling + (path.contains(".") ? "}}" : "}");
        assertThat(Long.toUnsignedString(onlyCall(withView(desc)).desc().get(path)))
                .isEqualTo(value);
    }

    @Test
    void omittedMembersOfAResourceHaveTheirDefaults() throws Exception {
        Desc desc = onlyCall(withCalls("{'call': 'CreateCommittedResource', 'name': 'b', 'desc': {'Dimension': 1}}"))
                .desc();
        assertThat(Stream.of("Width", "Height", "DepthOrArraySize", "MipLevels", "SampleDesc.Count")
                        .map(desc::get))
                .containsExactly(0L, 1L, 1L, 1L, 1L);
        assertThat(desc.get("Layout")).isEqualTo(ResourceDesc12.ROW_MAJOR);
    }

    @Test
    void nullPointersAreTheSameAsOmittedOnes() throws Exception {
        String call = "{'call': 'CreateUnorderedAccessView', 'dest': {'heap': 'h', 'index': 0}";
        assertThat(onlyCall(withCalls(call + ", 'resource': null, 'counter': null, 'desc': null, 'note': null}")))
                .isEqualTo(onlyCall(withCalls(call + "}")));
    }

    @Test
    void anEmptyArmSetsAllItsMembers() throws Exception {
        assertThat(onlyCall(withView("{'Texture2D': {}}")))
                .isEqualTo(onlyCall(withView("{'Texture2D': {'MipSlice': 0, 'PlaneSlice': 0}}")));
    }

    @Test
    void membersMayComeInAnyOrder() throws Exception {
        Layout layout = LayoutReader.parse(json("""
                {'calls': [
                  {'dest': {'index': 0, 'heap': 'h'}, 'desc': {'Buffer': {'FirstElement': 18446744073709551614},
                   'Format': 0}, 'call': 'CreateUnorderedAccessView'}],
                 'api': 'D3D12', 'descry': 1}"""));
        assertThat(layout)
                .isEqualTo(LayoutReader.parse(
                        withView("{'Format': 0, 'Buffer': {'FirstElement': 18446744073709551614}}")));
        assertThat(layout.calls().get(0).line()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsEditorsSave(String encoding) throws Exception {
        String text = withCalls("{'call': 'Release', 'name': 'größe'}").replace("\n", "\r\n");
        byte[] bytes = ((char) 0xFEFF + text).getBytes(encoding);
        Call call =
                LayoutReader.read(() -> new ByteArrayInputStream(bytes)).calls().get(0);
        assertThat(call.get(Param.RELEASED)).isEqualTo("größe");
        assertThat(call.line()).isEqualTo(2);
    }

    private static Call onlyCall(String json) throws UnreadableLayoutException {
        List<Call> calls = LayoutReader.parse(json).calls();
        assertThat(calls).hasSize(1);
        return calls.get(0);
    }
}
