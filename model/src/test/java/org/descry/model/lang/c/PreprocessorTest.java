package org.descry.model.lang.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.descry.model.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreprocessorTest {
    @Test
    void lexesCpp() {
        List<Token> tokens = Lexer.lex("1'000ull /* x */ L'\\'' u8R\"a(\")\n)a\" a\\\nb->1.e-3f");
        assertThat(tokens)
                .extracting(Token::text)
                .containsExactly("1'000ull", "L'\\''", "u8R\"a(\")\n)a\"", "ab", "->", "1.e-3f");
        assertThat(Literals.integer(tokens.get(0))).hasValue(1000);
        assertThat(Literals.string(tokens.subList(2, 3))).isEqualTo("\")\n");
        assertThat(List.of(tokens.get(4).line(), tokens.get(4).column())).containsExactly(3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
 ~#define A B~#define B A x~A; A x
 ~#define S(x) #x~#define T(x) S(x)~S(N) T(N); "N" "4"
 ~#define C(a, b) a##b~C(t, 1) C(, u) C(N, ); t1 u 4
 ~#define F(a, ...) f(a, ##__VA_ARGS__)~F(1) F(1,2,3); f(1) f(1,2,3)
 ~#define F(x) x~#define G F~G(F(1)) F; 1 F
 ~#if N > 4 && 1 / 0~a~#elif defined N ? N << 1 == 8 : 0~b~#else~c~#endif; b
 ~#undef N~#ifdef N~#if 1~a~#else~b~#endif~#endif~N; N
 """)
    void expands(String text, String expected) {
        Preprocessor code = Preprocessor.run(text.replace('~', '\n'), Map.of("N", "4"));
        assertThat(Token.spell(code.tokens())).isEqualTo(expected);
        assertThat(code.problems()).isEmpty();
    }

    @Test
    void boundsItsWork() {
        for (int depth : new int[] {60, 20_000}) {
            assertThat(Preprocessor.run("#define D(x) x x\n" + "D(".repeat(depth) + "1" + ")".repeat(depth), Map.of())
                            .isCutShort())
                    .isTrue();
        }
        assertThat(Preprocessor.run("#if " + "(".repeat(20_000) + "\n#endif", Map.of())
                        .problems())
                .hasSize(1);
    }

    @Test
    void inlinesEachIncludeOnceInAnyEncoding(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("a.h"),
                "#if 0\n#include \"b.h\"\n#endif\n#include \"B.H\"\n#include \"b.h\"\n#include \"gone.h\"\na");
        Files.writeString(folder.resolve("b.h"), "#pragma once\n#include \"a.h\"\nb", StandardCharsets.UTF_16);
        Preprocessor code = Preprocessor.run(Includes.inline(folder.resolve("a.h")), Map.of());
        assertThat(code.tokens()).extracting(Token::text).containsExactly("b", "a");
        assertThat(code.missingIncludes()).extracting(Token::text).containsExactly("gone.h");
        assertThat(TextFiles.decode(new byte[] {(byte) 0x80})).isEqualTo("\u20ac");
    }
}
