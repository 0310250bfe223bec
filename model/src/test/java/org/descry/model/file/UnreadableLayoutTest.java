package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.descry.model.file.LayoutText.json;
import static org.descry.model.file.LayoutText.withCalls;
import static org.descry.model.file.LayoutText.withView;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.api.UnreadableLayoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde is a line break. */
class UnreadableLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;                                        0; The file is empty.
            ~[];                                       2; A layout must be an object in { }, not a list.
            {'api': 'D3D12', 'calls': []};             1; "descry" is missing.
            {'descry': 1, 'calls': []};                1; "api" is missing.
            {'descry': 1, 'api': 'D3D12'};             1; "calls" is missing.
            {~'descry': 2};                            2; version 2, and this Descry reads version 1. Use a newer Descry.
            {'api': 'D3D13', 'calls': [],~'descry': 2}; 2; Use a newer Descry.
            {'descry': 1,~'descry': 1};                2; "descry" is given twice.
            {~'api': 'Vulkan'};                        2; , not "Vulkan".
            {~'cals': []};                             2; "cals" is not a member of a layout. Did you mean "calls"?
            {~'calls': {}};                            2; calls must be a list in [ ], not an object.
            {~'note': 3};                              2; note must be a string in quotes, not 3.
            {'device': {~~'NodeCount': 0}};            3; NodeCount must be 1 to 32.
            {'device': {~'ResourceBindingTier': 4}};   2; ResourceBindingTier must be 1, 2 or 3.
            {'device': {~'RelaxedFormatCastingSupported': 2}}; 2; "2" is neither true nor false.
            {'descry': 1, 'api': 'D3D12', 'calls': []}~{}; 2; more text after the closing brace
            {'descry': 1,~;                            2; The file ends in the middle of the layout.
            {'descry': 1~'api': 'D3D12'};              2; This is not valid JSON at column 1.
            {~/* why;                                  2; The file ends inside a /* comment.
            {~'api': 'DX12'};                          2; Did you mean "D3D12"?
            {'api': 'D3D13',~'descry': '0x2'};         2; Use a newer Descry.
            {~“api”: 1};                               2; Names and strings go in straight double quotes.
            {~'api': D3D12};                           2; Put D3D12 in double quotes.
            """)
    void aFaultOfTheLayoutIsNamedWithItsLine(String layout, int line, String reason) {
        assertUnreadable(json(layout), line, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            null;                                          2; A call must be an object in { }, not null.
            {};                                            2; has no "call" member
            {'name':~'a'};                                 2; has no "call" member
            {'call': 'Relaese'};                           2; Did you mean "Release"?
            {'call': 'Release',~'name': null};             2; Release needs "name".
            {'call': 'Release',~'name': ' '};              3; name is empty.
            {'call': 'Release', 'name': 'a',~'name': 'b'}; 3; "name" is given twice.
            {'name': 'a', 'call': 'Release',~'call': 'Release'}; 3; "call" is given twice.
            {'name': 'a',~~'nome': 1,~'call': 'Release'};  4; "nome" is not a member of Release.
            {'call': 'CreateCommittedResource', 'heapType': null}; 2; heapType must be a single value, not null.
            {'desc': {~'Width': 1e99999999999}, 'call': 'CreateCommittedResource'}; 3; not 1e99999999999.
            {'call': 'CreateCommittedResource', 'desc': {'MipLevels': 65536}}; 2; does not fit an unsigned 16-bit value
            """)
    void aFaultOfACallIsNamedWithItsLine(String call, int line, String reason) {
        assertUnreadable(withCalls(call), line, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            3;                                          dest must be an object in { }, not 3.
            {'index': 0};                               dest needs "heap".
            {'heap': 'h'};                              dest needs "index" or "byteOffset".
            {'heap': 'h', 'index': 0, 'byteOffset': 0}; dest has both "index" and "byteOffset".
            {'heap': 'h', 'index': 0, 'index': 1};      "index" is given twice.
            {'heap': 'h', 'slot': 0};                   "slot" is not a member of a handle.
            """)
    void aFaultOfAHandleIsNamed(String handle, String reason) {
        assertUnreadable(withCalls("{'call': 'CreateUnorderedAccessView',~'dest': " + handle + "}"), 3, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'Format': 'R32_UNIT';                        Did you mean "R32_UINT"?
            'Format': ['R32_UINT'];                      Format must be a single value, not a list.
            'Format': 0, 'Format': 0;                    "Format" is given twice.
            'Buffer.Flags': 0;                           "Buffer.Flags" is not a member of D3D12_UNORDERED_ACCESS_VIEW_DESC.
            'NumElements': 1;                            "NumElements" belongs inside Buffer.
            'Buffer': null;                              Buffer must be an object in { }, not null.
            'Buffer': {}, 'Buffer': {};                  "Buffer" is given twice.
            'Buffer': {'Flags': 0, 'Flags': 1};          "Flags" is given twice.
            'Buffer': {'NumElement': 1};                 Did you mean "NumElements"?
            'Buffer': {'NumElements': null};             Buffer.NumElements must be a single value, not null.
            'Buffer': {'NumElements': 1.5};              Buffer.NumElements must be a whole number, not 1.5.
            'Buffer': {'NumElements': 'many'};           "many" is not a whole number.
            'Buffer': {'NumElements': 4*4};              Arithmetic goes in quotes
            'Buffer': {'NumElements': 0x100000000};      4294967296 does not fit an unsigned 32-bit value
            'Buffer': {'NumElements': 0x1G};             "0x1G" is not a whole number.
            'Buffer': {'NumElements': true};             Buffer.NumElements must be a whole number, not true.
            'Buffer': {'NumElements': -2};               -2 does not fit an unsigned 32-bit value
            'Buffer': {'NumElements': 4294967296};       4294967296 does not fit an unsigned 32-bit value
            'Buffer': {'FirstElement': 18446744073709551616}; does not fit an unsigned 64-bit value
            'Buffer': {'Flags': [['RAW']]};              Each item of Buffer.Flags must be a single value, not a list.
            """)
    void aFaultOfADescIsNamed(String members, String reason) {
        assertUnreadable(withView("{~" + members + "}"), 3, reason);
    }

    @Test
    void aNumberTooLongToParseStillHasALine() {
        assertUnreadable(withView("{~'Format': " + "9".repeat(2000) + "}"), 3, "far too long");
    }

    @Test
    void aLayoutCutOffAnywhereIsUnreadable() {
        String whole =
                withCalls("{'desc': {'Flags': ['NONE'], 'Width': 64}, 'name': 'b', 'call': 'CreateCommittedResource'}");
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> LayoutReader.parse(cut), "%s", cut).isInstanceOf(UnreadableLayoutException.class);
        }
    }

    @Test
    void filesThatHoldNoTextSayWhy(@TempDir Path folder) throws IOException {
        Path picture = Files.write(folder.resolve("a"), new byte[] {'{', '\n', 1, 2, (byte) 0x89, 0});
        assertThatThrownBy(() -> LayoutReader.read(picture)).hasMessage("Line 2: " + FileErrors.NOT_TEXT);
        assertThatThrownBy(() -> LayoutReader.read(folder.resolve("b"))).hasMessage("There is no such file or folder.");
        assertThatThrownBy(() -> LayoutReader.read(folder)).isInstanceOf(UnreadableLayoutException.class);
    }

    private static void assertUnreadable(String text, int line, String reason) {
        assertThatThrownBy(() -> LayoutReader.parse(text.replace('~', '\n')))
                .isInstanceOfSatisfying(UnreadableLayoutException.class, error -> {
                    assertThat(error.reason()).contains(reason).doesNotContain("`", "Feature", "Source:");
                    assertThat(error.line()).isEqualTo(line);
                });
    }
}
