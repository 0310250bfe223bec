package org.descry.model.rules.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.struct.SignatureVersion;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.lang.hlsl.ParsedSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.lang.hlsl.SignatureFault;
import org.descry.model.layout.Call;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.layout.Rule;
import org.descry.model.rules.common.Findings;
import org.descry.model.rules.common.Phrases;
import org.descry.model.rules.common.Sources;
import org.descry.model.rules.common.Topic;
import org.descry.model.state.Scope;

/** {@code CreateRootSignature}. */
public final class RootSignatureRules {
    public static final Topic TOPIC = new Topic("signatures", "Root signatures");
    private static final String GUIDE = "https://learn.microsoft.com/windows/win32/direct3d12/";
    private static final String GRAMMAR = GUIDE + "specifying-root-signatures-in-hlsl";
    private static final String COMPILER = "https://github.com/microsoft/DirectXShaderCompiler";
    private static final long FIRST_RESERVED_SPACE = 0xFFFF_FFF0L;
    private static final Rule SOURCE = TOPIC.error("signature.source")
            .says(
                    "The text is a root signature's string, or a shader file that defines one.",
                    "Every macro that the string is built from must be in the text.");
    private static final Rule CHOICE = TOPIC.error("signature.choice")
            .says(
                    "Where the text has several root signatures, define names one.",
                    "Without it, Descry takes the one that the text's RootSignature attributes agree on.");
    private static final Rule SYNTAX = TOPIC.error("signature.syntax")
            .documented(GRAMMAR)
            .says(
                    "The string follows HLSL's grammar for root signatures.",
                    "Keywords ignore case, register letters are lower case, and numbers are decimal.");
    private static final Rule BLANK = TOPIC.warning("signature.blank")
            .inferred(COMPILER)
            .says(
                    "A quoted string has only spaces between its words.",
                    "The shader compiler does not skip tabs or line breaks inside the quotes.");
    private static final Rule COST = TOPIC.error("signature.cost")
            .documented(GUIDE + "root-signature-limits")
            .says(
                    "A root signature costs at most 64 DWORDs.",
                    "A table costs 1, a root descriptor 2, each constant 1 and a static sampler nothing.");
    private static final Rule SPACE = TOPIC.error("signature.space")
            .documented(Sources.BINDING)
            .says("A register space is below 0xFFFFFFF0.", "The last 16 spaces are reserved for the system.");
    private static final Rule DENIED = TOPIC.error("signature.denied")
            .documented(Sources.BINDING)
            .says(
                    "No parameter is visible only to a stage that RootFlags denies.",
                    "The shader compiler objects only once that stage's shader uses a binding.");
    private static final Rule FLAGS = TOPIC.error("signature.flags")
            .documented(Sources.BINDING)
            .says(
                    "The flags of a range or root descriptor agree with each other.",
                    "There is at most one DATA flag, and none on samplers. DESCRIPTORS_VOLATILE excludes DATA_STATIC and the other DESCRIPTORS flag.");
    private static final Rule VERSION = TOPIC.error("signature.version")
            .documented(Sources.BINDING)
            .says(
                    "Only version 1.1 has flags on ranges and root descriptors.",
                    "In 1.0 all descriptors and data are volatile.");
    static final Rule MIXED = TOPIC.error("signature.mixed")
            .documented(Sources.BINDING)
            .says(
                    "A table holds samplers or views, not both.",
                    "It lies in one heap, and samplers have a heap of their own.");
    static final Rule EMPTY = TOPIC.error("signature.empty")
            .documented(Sources.BINDING)
            .says(
                    "A range has at least one descriptor.",
                    "For a range of unknown length, write numDescriptors=unbounded.");
    static final Rule OVERFLOW = TOPIC.error("signature.overflow")
            .documented(Sources.BINDING)
            .says(
                    "A range's last register and last offset fit 32 bits.",
                    "An unbounded range stops at the last register by itself.");
    static final Rule APPEND = TOPIC.error("signature.append")
            .documented(Sources.BINDING)
            .says(
                    "No range is appended to an unbounded one.",
                    "Put the unbounded range last, or give the next one an offset.");
    static final Rule OVERLAP = TOPIC.error("signature.overlap")
            .documented(Sources.BINDING)
            .says(
                    "No stage sees a register twice.",
                    "Root constants and static samplers count, and an unbounded range takes the rest of its space.");
    static final Rule ALIAS = TOPIC.warning("signature.alias")
            .documented(Sources.BINDING)
            .says(
                    "Ranges of different types do not share a table's slots.",
                    "A slot holds one descriptor, so a shader can use only one of the ranges. The compiler does not check this.");
    static final Rule TIER = TOPIC.error("signature.tier")
            .documented(Sources.HARDWARE_TIERS)
            .says(
                    "All tables together stay within the binding tier's limits.",
                    "CBVs, SRVs and samplers are counted for each stage, and UAVs across all stages.");
    static final Rule SAMPLER = TOPIC.error("signature.sampler")
            .documented(Sources.SAMPLER_DESC)
            .says(
                    "A static sampler is a valid sampler.",
                    "The limits on bias, anisotropy and comparison are those of CreateSampler.");
    static final Rule DOUBTFUL_SAMPLER = TOPIC.warning("signature.doubtful")
            .documented(Sources.SAMPLER_DESC)
            .says(
                    "A static sampler with an anisotropic filter has an anisotropy, and minLOD is at most maxLOD.",
                    "Microsoft's page demands these, but its shader compiler does not.");
    static final Rule SAMPLER_COUNT = TOPIC.error("signature.samplers")
            .documented(Sources.BINDING)
            .says(
                    "At most 2,032 different static samplers are alive.",
                    "They are counted across all root signatures. Equal samplers count once.");

    private RootSignatureRules() {}

    public static void check(Call call, Scope scope, Findings out) {
        ParsedSignature parsed;
        try {
            parsed = RootSignatureReader.parse(call);
        } catch (SignatureFault fault) {
            Rule rule = switch (fault.sort()) {
                case SYNTAX -> SYNTAX;
                case SOURCE -> SOURCE;
                case CHOICE -> CHOICE;
            };
            out.add(
                    rule,
                    Param.SIGNATURE_TEXT.name(),
                    requireNonNull(fault.getMessage()),
                    fault.fixes().toArray(Fix[]::new));
            return;
        }
        SignatureFindings found = new SignatureFindings(parsed.text(), out);
        checkCost(parsed, found);
        for (ParsedSignature.Entry entry : parsed.entries()) {
            checkDenied(entry, parsed.signature(), found);
            for (int i = 0; i < entry.parameter().ranges().size(); i++) {
                checkSpace(entry.clauseOf(i), found);
                checkFlags(entry.clauseOf(i), call.get(Param.VERSION), found);
            }
        }
        SignatureRanges.check(parsed, found);
        SignatureTiers.check(parsed, scope.device(), found);
        SignatureSamplers.check(parsed, scope, found);
        Matcher blank = Pattern.compile("[\\s&&[^ ]]+").matcher(parsed.text().string());
        if (blank.find()) {
            found.add(
                    BLANK,
                    blank.start(),
                    "The string has a tab or line break, which the shader compiler rejects.",
                    text -> text.replace("Use a space", blank.start(), blank.end(), " "));
        }
    }

    private static void checkCost(ParsedSignature parsed, SignatureFindings found) {
        long total = parsed.signature().cost();
        long sum = 0;
        for (ParsedSignature.Entry entry : parsed.entries()) {
            sum += entry.parameter().cost();
            if (sum > RootSignature.MOST_COST) {
                Clause largest = Collections.max(
                                parsed.entries(),
                                Comparator.comparingLong(
                                        other -> other.parameter().constants()))
                        .clause();
                long fitting = largest.number(Clause.CONSTANTS, 0) - (total - RootSignature.MOST_COST);
                found.add(
                        COST,
                        entry.clause().start(),
                        Phrases.say(
                                "The root signature costs {} of 64 DWORDs. A table costs 1, a root descriptor 2 and each constant 1.",
                                total),
                        text -> fitting > 0
                                ? text.set("Cut the constants to " + fitting, largest, Clause.CONSTANTS, fitting)
                                : null);
                return;
            }
        }
    }

    private static void checkDenied(ParsedSignature.Entry entry, RootSignature signature, SignatureFindings found) {
        Clause clause = entry.clause();
        String denial = "DENY_" + clause.visibility() + "_SHADER_ROOT_ACCESS";
        if (!clause.is(Clause.STATIC_SAMPLER) && signature.flags().contains(denial)) {
            found.add(
                    DENIED,
                    clause.placeOf(Clause.VISIBILITY),
                    Phrases.say(
                            "This parameter is visible only to {}, but RootFlags has {}.",
                            clause.visibility().name(),
                            denial),
                    text -> null);
        }
    }

    private static void checkSpace(Clause clause, SignatureFindings found) {
        long space = clause.number(Clause.SPACE, 0);
        if (space >= FIRST_RESERVED_SPACE) {
            found.add(
                    SPACE,
                    clause.placeOf(Clause.SPACE),
                    "Space " + space + " is reserved for the system. Use one below " + FIRST_RESERVED_SPACE + ".",
                    text -> text.set("Use space 0", clause, Clause.SPACE, 0));
        }
    }

    private static void checkFlags(Clause clause, long version, SignatureFindings found) {
        Clause.Argument given = clause.arguments().get(Clause.FLAGS);
        if (given == null) {
            return;
        }
        if (version == SignatureVersion.V1_0) {
            found.add(
                    VERSION,
                    given.start(),
                    "Version 1.0 has no flags on ranges or root descriptors.",
                    text -> Fix.of("Use version 1.1", Param.VERSION.name(), "1.1"));
            return;
        }
        List<String> kept = new ArrayList<>();
        String complaint = null;
        for (String flag : given.flags()) {
            String rival = kept.stream()
                    .filter(other -> clash(flag, other) || clash(other, flag))
                    .findFirst()
                    .orElse(null);
            if (clause.is("Sampler") && flag.startsWith("DATA_")) {
                complaint = "Samplers point to no data, so their range cannot be " + flag + ".";
            } else if (rival != null) {
                complaint = flag + " cannot be combined with " + rival + ".";
            } else {
                kept.add(flag);
            }
        }
        if (complaint != null) {
            found.add(
                    FLAGS,
                    given.start(),
                    complaint,
                    text -> text.set(
                            "Drop the flags that do not fit",
                            clause,
                            Clause.FLAGS,
                            kept.isEmpty() ? "0" : String.join(" | ", kept)));
        }
    }

    private static boolean clash(String flag, String other) {
        return (flag.startsWith("DATA_") && other.startsWith("DATA_"))
                || (flag.equals("DESCRIPTORS_VOLATILE")
                        && (other.equals("DATA_STATIC") || other.startsWith("DESCRIPTORS_STATIC")));
    }
}
