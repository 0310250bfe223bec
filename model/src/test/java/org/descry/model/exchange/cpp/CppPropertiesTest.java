package org.descry.model.exchange.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.descry.model.exchange.Imported;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.lang.c.Lexer;
import org.descry.model.lang.c.Token;
import org.descry.model.replay.Progress;
import org.descry.model.rules.Scene;

class CppPropertiesTest {
    private static final List<String> WORDS =
            Lexer.lex("""
   struct P { float a[3]; UINT b; }; enum K { A, B = 4 }; namespace n { const int c = sizeof(P) / B; }
   template <class T> T up(T v) { return v > 3 ? up(v - 1) : v; }
   void S::f(UINT w) {
     D3D12_DESCRIPTOR_HEAP_DESC h{D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV, n::c};
     dev->CreateDescriptorHeap(&h, IID_PPV_ARGS(&heap));
     auto r = CD3DX12_RESOURCE_DESC::Buffer(up(9));
     dev->CreateCommittedResource(&CD3DX12_HEAP_PROPERTIES(1), 0, &r, 0, nullptr, IID_PPV_ARGS(&res));
     CD3DX12_CPU_DESCRIPTOR_HANDLE at(heap->GetCPUDescriptorHandleForHeapStart());
     UINT sizes[] = {1, 2};
     for (auto& s : sizes) { switch (s) { case 1: at.ptr += 32; break; default: continue; } }
     for (int i = 0; i < 2; ++i) {
       D3D12_UNORDERED_ACCESS_VIEW_DESC d = {.ViewDimension = (D3D12_UAV_DIMENSION)1, .Buffer = {i, sizes[i]}};
       dev->CreateUnorderedAccessView(res.Get(), nullptr, &d, at);
     }
     dev->CopyDescriptors(1, &at, sizes, 1, &at, nullptr, h.Type); res->Release();
   }""").stream().map(Token::text).toList();

    @Property(tries = 1500, seed = "7")
    void mangledTextGivesALayoutOrQuestionsOrALocatedMessage(@ForAll("mangled") String text) {
        try {
            LayoutBuilder out = new LayoutBuilder();
            out.limitCalls(100, "Too many calls.");
            new CppImporter().read(Source.of("a.cpp", text), out, Progress.NONE);
            Imported result = out.finish();
            assertThat(result.layout() == null).isEqualTo(!result.questions().isEmpty());
            assertThat(result.questions())
                    .allMatch(
                            question -> question.line() >= 1 && !question.name().isBlank());
            if (result.layout() != null) {
                assertThat(new Scene(result.layout()).steps()).isNotEmpty();
            }
        } catch (IOException e) {
            assertThat(e).hasMessageMatching("(?s)a\\.cpp:[1-9]\\d*: .+");
        }
    }

    @Provide
    Arbitrary<String> mangled() {
        return Arbitraries.integers()
                .between(0, 9_999_999)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofMaxSize(5)
                .map(edits -> {
                    List<String> words = new ArrayList<>(WORDS);
                    for (int edit : edits) {
                        int at = edit / 3 % words.size();
                        String other = WORDS.get(edit / 3000 % WORDS.size());
                        switch (edit % 3) {
                            case 0 -> words.remove(at);
                            case 1 -> words.set(at, other);
                            default -> words.add(at, other);
                        }
                    }
                    return String.join(" ", words).replace("; ", ";\n");
                });
    }
}
