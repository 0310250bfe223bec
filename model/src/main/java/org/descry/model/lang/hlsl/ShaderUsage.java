package org.descry.model.lang.hlsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.descry.model.d3d.pipeline.Visibility;
import org.descry.model.lang.c.Token;

/** What a shader's functions show: which names they mention, which counters they use and which stage they are for. */
final class ShaderUsage {
    private final Set<String> mentioned = new HashSet<>();
    private final Set<String> counted = new HashSet<>();
    private final Set<Visibility> stages = EnumSet.noneOf(Visibility.class);
    private final List<Token> heapAccesses = new ArrayList<>();
    private boolean hasBodies;
    /** The stage that would write this semantic, or ALL. */
    static Visibility writerOf(String semantic) {
        String name = semantic.toUpperCase(Locale.ROOT);
        return name.startsWith("SV_TARGET") || name.startsWith("SV_DEPTH")
                ? Visibility.PIXEL
                : name.equals("SV_POSITION") ? Visibility.VERTEX : Visibility.ALL;
    }
    /** Notes a function, given the words of its attributes and the stage that its outputs point to. */
    void function(Set<String> attributes, Visibility outputOf, List<Token> body) {
        hasBodies = true;
        mention(body);
        if (attributes.contains("numthreads")) {
            stages.add(
                    attributes.contains("outputtopology")
                            ? Visibility.MESH
                            : body.stream().anyMatch(token -> token.is("DispatchMesh"))
                                    ? Visibility.AMPLIFICATION
                                    : Visibility.ALL);
        } else if (attributes.contains("maxvertexcount")) {
            stages.add(Visibility.GEOMETRY);
        } else if (attributes.contains("domain")) {
            stages.add(attributes.contains("outputcontrolpoints") ? Visibility.HULL : Visibility.DOMAIN);
        } else if (attributes.contains("earlydepthstencil") || attributes.contains("\"pixel\"")) {
            stages.add(Visibility.PIXEL);
        } else if (outputOf != Visibility.ALL || attributes.contains("shader")) {
            stages.add(outputOf);
        }
        // A pixel shader need not return anything, so a text with such an entry point is not plainly a vertex shader.
        else if (attributes.contains("sv_position")) {
            stages.add(Visibility.PIXEL);
        }
    }

    void mention(List<Token> code) {
        Deque<String> indexed = new ArrayDeque<>();
        String subject = "";
        for (Token token : code) {
            if (token.is("IncrementCounter") || token.is("DecrementCounter")) {
                counted.add(subject);
            }
            if (token.is("ResourceDescriptorHeap") || token.is("SamplerDescriptorHeap")) {
                heapAccesses.add(token);
            }
            if (token.isWord()) {
                subject = token.text();
                mentioned.add(subject);
            } else if (token.is("[")) {
                indexed.push(subject);
            } else if (token.is("]") && !indexed.isEmpty()) {
                subject = indexed.pop();
            }
        }
    }

    boolean usesAny(List<String> names) {
        return !hasBodies || names.stream().anyMatch(mentioned::contains);
    }

    boolean counts(String name) {
        return counted.contains(name);
    }

    List<Token> heapAccesses() {
        return heapAccesses;
    }

    Visibility stage() {
        return stages.size() == 1 ? stages.iterator().next() : Visibility.ALL;
    }
}
