package org.descry.model.exchange.cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.descry.model.exchange.cpp.Snippets.CREATE;
import static org.descry.model.exchange.cpp.Snippets.UAV;
import static org.descry.model.exchange.cpp.Snippets.elements;
import static org.descry.model.exchange.cpp.Snippets.questions;
import static org.descry.model.exchange.cpp.Snippets.read;
import static org.descry.model.exchange.cpp.Snippets.views;

import java.util.List;
import org.descry.model.exchange.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CppQuestionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
   d.Buffer.NumElements = count * 2; @ count @ 4 @ 8
   d.Buffer.NumElements = 64 / sizeof(Particle); @ sizeof(Particle) @ 32 @ 2
   d.Buffer.NumElements = mesh->items.size(); @ mesh.items.size() @ 2 + 3 @ 5
   if (big) d.Buffer.NumElements = 9; @ big @ true @ 9
   d.Buffer.NumElements = 9; if (!big) d.Buffer.NumElements = 1; @ big @ false @ 1
   d.Buffer.NumElements = kind == Kind::Raw ? 1 : 2; @ kind @ Kind::Typed @ 2
   switch (kind) { case Raw_A: break; case Raw_B: d.Buffer.NumElements = 6; } @ kind @ Raw_B @ 6
   for (int i = 0; i < n; i++) { if (i == 2) d.Buffer.NumElements = 5; } @ n @ 3 @ 5
   for (int i = 0; i < 3; i++) { if (stop) break; d.Buffer.NumElements++; } @ stop @ true @ 0
   UINT n = 0; Query(&n); d.Buffer.NumElements = n; @ n @ 3 @ 3
   UINT n = 0; Query(n); d.Buffer.NumElements = n; @ n @ 3 @ 3
   UINT n = 0; Each([&](int k) { n += k; }); d.Buffer.NumElements = n; @ n @ 3 @ 3
UINT n; d.Buffer.NumElements = n; @ n @ 3 @ 3
   Options o{}; d.Buffer.NumElements = o.count; @ o.count @ 3 @ 3
   UINT a[2] = {}; a[i] = 4; d.Buffer.NumElements = a[1]; @ i @ 1 @ 4
   UINT pick() { if (low) return 1; return 2; } d.Buffer.NumElements = pick(); @ low @ true @ 1
   struct V { virtual void f(); int a; }; d.Buffer.NumElements = sizeof(V); @ sizeof(V) @ 16 @ 16
   """)
    void anUnknownIsAskedForAndNeverZero(String statements, String question, String answer, long expected) {
        assertThat(questions(UAV + statements + CREATE)).containsExactly(question);
        assertThat(elements(statements, question, answer)).isEqualTo(expected);
    }

    @Test
    void aQuestionHasItsLineAndTheChoicesThatTheTextShows() {
        assertThat(read(UAV + "\nswitch (kind) { case Kind::A: d.Buffer.NumElements = 1; break; case Kind::B: break; }"
                                + CREATE)
                        .questions())
                .containsExactly(new Question("kind", "a.cpp", 4, List.of("Kind::A", "Kind::B"), ""));
    }

    @Test
    void whatDoesNotReachADescIsNotAskedFor() {
        assertThat(elements(
                        "if (!ready) return; if (verbose) Log(name); while (Busy()) Wait(); d.Buffer.NumElements = 2;"))
                .isEqualTo(2);
    }

    @Test
    void aBranchIsSettledBeforeTheValuesInIt() {
        String text = "void f(bool on, UINT n) { if (on) {" + UAV + "d.Buffer.NumElements = n;" + CREATE + "} }";
        assertThat(questions(text)).containsExactly("on");
        assertThat(questions(text, "on", "true")).containsExactly("n");
    }

    @Test
    void aCallInALoopIsAnotherQuestionInEachRound() {
        assertThat(questions(UAV + "for (int i = 0; i < 2; i++) { d.Buffer.NumElements = Count(i + 1);" + CREATE + "}"))
                .containsExactly("Count(1)", "Count(2)");
    }

    @Test
    void aMemberThatTwoFunctionsAssignIsNotCarriedBetweenThem() {
        String text =
                "void A::Clear() { m_n = 0; }\nvoid A::Start() { m_n = 4; D3D12_DESCRIPTOR_HEAP_DESC h = {}; dev->CreateDescriptorHeap(&h, IID_PPV_ARGS(&m_heap)); }\nvoid A::View() {"
                        + UAV + "d.Buffer.NumElements = m_n;" + CREATE + "}";
        assertThat(questions(text)).containsExactly("m_n");
    }

    @Test
    void aDescThatAFunctionOutOfSightFillsIsAskedFor() {
        assertThat(questions(UAV + "helper.Fill(&d);" + CREATE)).containsExactly("d.Format", "d.ViewDimension");
    }

    @Test
    void aGotoIsAGuardOrIsRefused() {
        assertThat(elements("if (broken) goto end; start: d.Buffer.NumElements = 2;"))
                .isEqualTo(2);
        assertThatThrownBy(() -> elements("goto end;")).hasMessageContaining("goto");
    }

    @Test
    void aDefineChoosesAPreprocessorBranch() {
        assertThat(elements("\n#ifdef BIG\nd.Buffer.NumElements = 9;\n#endif\n", "BIG", "1"))
                .isEqualTo(9);
        assertThat(views(UAV + CREATE, "spare", "1")).hasSize(1);
        assertThat(read(UAV + CREATE, "spare", "1").remarks()).containsExactly("Nothing needed the value of spare.");
    }

    @Test
    void badInputNamesTheCauseAndThePlace() {
        assertThatThrownBy(() -> elements("d.Buffer.NumElements = n;", "n", "3 +"))
                .hasMessageContaining("The value of n");
        assertThatThrownBy(() -> elements("d.Format = f;", "f", "DXGI_FORMAT_R33"))
                .hasMessageContainingAll("a.cpp:4", "DXGI_FORMAT_R33");
        assertThatThrownBy(() -> read("int main() {}")).hasMessageContaining("a.cpp:1: No code");
        assertThatThrownBy(() -> read("\n/* open")).hasMessageContaining("a.cpp:2");
        assertThatThrownBy(() -> read("int x = " + "(".repeat(5000))).hasMessageContaining("a.cpp:1");
    }
}
