package org.descry.model.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.descry.model.exchange.Imported;
import org.descry.model.file.Comments;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.MemberLines;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.replay.Progress;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as people save and type them give what a clean file gives. */
class VariedFilesTest {
    private static final String LAYOUT = """
            {"descry": 1, "api": "D3D12", "note": "see http://x/* 0x10, ]", "calls": [
              {"call": "CreateDescriptorHeap", "name": "Größe €",
               "desc": {"Type": "SAMPLER", "NumDescriptors": 16, "Flags": ["SHADER_VISIBLE"]}},
              {"call": "CreateSampler", "dest": {"heap": "Größe €", "index": 0},
               "desc": {"MipLODBias": -0.5, "MinLOD": 0, "MaxLOD": 10, "MaxAnisotropy": -1}}]}
            """;
    private static final String TYPED_LAYOUT = """
            // It's "typed", für später.
            {"calls": [
              {"desc": {"Flags": "shader_visible", "NumDescriptors": 0x10, /** 0xZZ **/ "Type": "Sampler",},
               "name": "Größe €", "call": "createDescriptorHeap"},
              {"call": "CreateSampler", "dest": {"index":\u00A0"0", "heap": "Größe €"}, // slot 0
               "desc": {"MipLODBias": "-0.5", "MinLOD": 0e0, "MaxLOD": 0XA, "MaxAnisotropy": -0x1}},
              ], "note": "see http://x/* 0x10, ]", "api": "d3d12", "descry": 1.0,}
            // fin é""";
    private static final String LAB = """
            {"descryLab": 1, "id": "one", "title": "Café", "text": "Größe", "starter": %s,
             "goals": [{"text": "Make a heap.", "checks": [{"heap": {"slots": %s}}]}]}
            """;
    private static final String CPP = """
            // Größe
            #define COUNT \\
                256
            void Make(ID3D12Device* device, ID3D12Resource* buffer, ID3D12DescriptorHeap* heap) {
              D3D12_UNORDERED_ACCESS_VIEW_DESC desc = {};
              desc.Format = DXGI_FORMAT_R32_UINT;
              desc.ViewDimension = D3D12_UAV_DIMENSION_BUFFER;
              desc.Buffer.NumElements = COUNT;
              device->CreateUnorderedAccessView(buffer, nullptr, &desc, heap->GetCPUDescriptorHandleForHeapStart()); // café
            }
            """;
    private static final String HLSL = """
            // Größe
            #define RS "CBV(b0), " \\
                "DescriptorTable(UAV(u0, numDescriptors = 2, flags = DESCRIPTORS_VOLATILE))"
            RWTexture2D<float4> output : register(u1);
            [RootSignature(RS)] [numthreads(8, 8, 1)]
            void main(uint3 id : SV_DispatchThreadID) { output[id.xy] = 1; }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aLayout(Saved way) throws Exception {
        Layout clean = LayoutReader.read(Files.writeString(folder.resolve("clean.json"), LAYOUT));

        assertThat(clean.calls().get(0).newName()).isEqualTo("Größe €");
        assertThat(LayoutReader.read(way.write(LAYOUT, folder, "a.json"))).isEqualTo(clean);
        assertThat(LayoutReader.read(way.write(TYPED_LAYOUT, folder, "b.json"))).isEqualTo(clean);
        assertThat(imported(way.write(TYPED_LAYOUT, folder, "b.txt")).layout()).isEqualTo(clean);
    }

    @Test
    void aBareHexNumberIsNotJudgedByItsLeadingZero() throws Exception {
        String frame = "{\"descry\": %s, \"api\": \"D3D12\", \"device\": {\"NodeCount\": %s}, \"calls\": []}";
        assertThat(LayoutReader.read(Files.writeString(folder.resolve("a.json"), frame.formatted("0x1", "0x10"))))
                .isEqualTo(LayoutReader.parse(frame.formatted(1, 16)));
    }

    @ParameterizedTest
    @EnumSource
    void linesOfMembersAndComments(Saved way) throws Exception {
        Path file = way.write(TYPED_LAYOUT, folder, "a.json");
        Call sampler = LayoutReader.read(file).calls().get(1);

        try (MemberLines lines = new MemberLines(file)) {
            assertThat(List.of(sampler.line(), lines.lineOf(1, sampler, FieldPath.parse("MaxLOD"))))
                    .containsExactly(5, 6);
        }
        assertThat(Comments.firstLine(way.write(LAYOUT + "/* end */", folder, "b.json")))
                .hasValue(6);
        assertThat(Comments.firstLine(way.write(LAYOUT, folder, "c.json"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aLab(Saved way) throws Exception {
        Lab clean = Labs.read(Files.writeString(folder.resolve("clean.json"), LAB.formatted(LAYOUT, "16")));
        Path typed = way.write("/* Week 1 */" + LAB.formatted(TYPED_LAYOUT + "\n", "0x10,"), folder, "a.json");

        assertThat(Labs.isLab(typed)).isTrue();
        Lab read = Labs.read(typed);
        assertThat(List.of(read.title(), read.text(), read.starter()))
                .containsExactly("Café", List.of("Größe"), clean.starter());
        assertThat(Grade.of(read, clean.starter()).score())
                .isEqualTo(Grade.of(clean, clean.starter()).score())
                .isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void cpp(Saved way) throws Exception {
        Layout clean = imported("a.cpp", CPP).layout();
        String typed = CPP.replace("256", "0x100u").replace("DXGI_FORMAT_R32_UINT", "dxgi_format_R32_Uint");

        assertThat(clean.calls().get(2).desc().get("Buffer.NumElements")).isEqualTo(256);
        assertThat(imported(way.write(typed, folder, "a.cpp")).layout()).isEqualTo(clean);
    }

    @ParameterizedTest
    @EnumSource
    void hlsl(Saved way) throws Exception {
        String typed = HLSL.replace("(8, 8", "(0x8, 8")
                .replace("DESCRIPTORS_VOLATILE", "descriptors_volatile")
                .replace("u1", "U1");
        Imported varied = imported(way.write(typed, folder, "a.hlsl"));

        assertThat(varied.remarks()).isEmpty();
        assertThat(varied.layout().calls().get(0).get(Param.SIGNATURE_TEXT)).startsWith("// Größe");
        assertThat(withoutText(varied)).isEqualTo(withoutText(imported("a.hlsl", HLSL)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            desc.Format   | desc.Fromat                    | a.cpp:6: D3D12_UNORDERED_ACCESS_VIEW_DESC has no member Fromat. Did you mean "Format"?
            desc.Buffer   | desc.Bufer                     | a.cpp:8: D3D12_UNORDERED_ACCESS_VIEW_DESC has no member Bufer. Did you mean "Buffer"?
            = {}          | = {.Fromat = 0}                | a.cpp:5: D3D12_UNORDERED_ACCESS_VIEW_DESC has no member Fromat. Did you mean "Format"?
            = {}          | = {.Format = 0, .Format = 1}   | a.cpp:5: .Format is given twice. Keep one.
            """)
    void aFaultyMemberInCppIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> imported("a.cpp", CPP.replace(right, wrong))).hasMessage(message);
    }

    @Test
    void aMisspeltConstantInCppIsAskedAboutWithItsNearestSpelling() throws Exception {
        assertThat(imported("a.cpp", CPP.replace("R32_UINT", "R32_UNIT")).questions())
                .map(question -> question.place() + question.hint())
                .containsExactly("a.cpp:6 Did you mean \"DXGI_FORMAT_R32_UINT\"?");
    }

    @Test
    void aNumberTooWideInCppIsCutAsTheCompilerDoesAndRemarkedOn() throws Exception {
        assertThat(imported("a.cpp", CPP.replace("256", "0x100000004")).remarks())
                .contains(
                        "a.cpp:8: 4294967300 does not fit the 32 bits of desc.Buffer.NumElements, so the program passes 4.");
        assertThat(imported("a.cpp", CPP.replace("256", "-1")).remarks()).noneMatch(remark -> remark.contains("fit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numDescriptors       | numDescriptor          | The nearest is numDescriptors.
            DESCRIPTORS_VOLATILE | DESCRIPTOR_VOLATILE    | The nearest is DESCRIPTORS_VOLATILE.
            = 2                  | = 2, numDescriptors=3  | twice
            = 2                  | = 5000000000           | from 0 to 4294967295
            """)
    void aFaultyRootSignatureInHlslIsRemarkedOn(String right, String wrong, String reason) throws Exception {
        assertThat(imported("a.hlsl", HLSL.replace(right, wrong)).remarks())
                .singleElement()
                .asString()
                .contains("own root signature does not work", "Line 3", reason);
    }

    @Test
    void aMisspeltTypeInHlslGetsItsNearestSpelling() throws Exception {
        assertThat(imported("a.hlsl", HLSL + "RWTextur2D<float> other : register(u0);")
                        .remarks())
                .singleElement()
                .asString()
                .contains("Line 7", "Did you mean \"RWTexture2D\"?");
    }

    @Test
    void aNewerLabSaysSoBeforeAnyOtherFault() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "{\"novel\": 1,\n\"descryLab\": 2}");

        assertThatThrownBy(() -> Labs.read(file))
                .hasMessage(
                        "Line 2: This lab is in format version 2, and this Descry reads version 1. Use a newer Descry.");
    }

    private Imported imported(String name, String text) throws Exception {
        return imported(Files.writeString(folder.resolve(name), text));
    }

    private static Imported imported(Path file) throws Exception {
        return ImportSource.of(file).read(Map.of(), Progress.NONE);
    }

    private static List<Map<String, Object>> withoutText(Imported imported) {
        List<Map<String, Object>> calls =
                imported.layout().calls().stream().map(Call::toMap).toList();
        calls.forEach(call -> call.remove("hlsl"));
        return calls;
    }
}
