package org.descry.app.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SyntaxTest {
    private static List<String> styled(Syntax syntax, String text, int from) {
        return syntax.spans(text, from, text.length()).stream()
                .map(span -> span.style() + " " + text.substring(span.start(), span.end()))
                .toList();
    }

    @Test
    void shadersSignaturesAndCppEachHaveTheirWords() {
        assertThat(styled(Syntax.HLSL, "RWTexture2D<float4> t : register(u2); // 1", 0))
                .containsExactly("type RWTexture2D", "type float4", "keyword register", "register u2", "comment // 1");
        assertThat(styled(Syntax.HLSL, "DescriptorTable(SRV(t0, space=1))", 0))
                .containsExactly("keyword DescriptorTable", "keyword SRV", "register t0", "number 1");
        assertThat(styled(Syntax.CPP, "const UINT u2 = f(\"a\\\"b\", 0.5f);", 0))
                .containsExactly("keyword const", "type UINT", "string \"a\\\"b\"", "number 0.5f");
    }

    @Test
    void aCommentThatOpensAboveThePartStillCounts() {
        assertThat(styled(Syntax.HLSL, "/* a\nfloat */ int", 5)).containsExactly("comment float */", "type int");
    }

    @Test
    void whatIsNeverClosedEndsWithTheText() {
        assertThat(styled(Syntax.HLSL, "\"a\\", 0)).containsExactly("string \"a\\");
        assertThat(styled(Syntax.HLSL, "/*/", 0)).containsExactly("comment /*/");
    }
}
