package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
    @Test
    void aLineInSeveralWordsGetsItsRuleAnExampleAndAFix() {
        Invocation run = Invocation.of(
                "explain",
                "D3D12 ERROR: ID3D12Device::CreateConstantBufferView:",
                "Size of 72 is invalid.",
                "[ STATE_CREATION ERROR #650: CREATE_CONSTANT_BUFFER_VIEW_INVALID_DESC]");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "D3D12 #650",
                        "[cbv.size.alignment]",
                        "\"SizeInBytes\": 72",
                        "error: ",
                        "fix: ",
                        "SizeInBytes = 256",
                        "Other rules",
                        "[cbv.offset.alignment]");
    }

    @Test
    void allShowsAnExampleOfEveryRule() {
        assertThat(Invocation.of("explain", "650").lines())
                .filteredOn(line -> line.equals("  Example:"))
                .hasSize(1);
        assertThat(Invocation.of("explain", "--all", "#650").lines())
                .filteredOn(line -> line.equals("  Example:"))
                .hasSize(3);
    }

    @Test
    void anUnknownIdGetsTheNearest() {
        Invocation run = Invocation.of("explain", "CREATE_SAMPLR_INVALID");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("CREATE_SAMPLR_INVALID", "#742 CREATE_SAMPLER_INVALID");
    }
}
