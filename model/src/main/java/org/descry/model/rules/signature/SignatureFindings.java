package org.descry.model.rules.signature;

import java.util.HashMap;
import java.util.Map;
import org.descry.model.lang.hlsl.SignatureText;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.layout.Rule;
import org.descry.model.rules.common.Findings;
import org.jspecify.annotations.Nullable;

/** Collects findings that point into a root signature's text. */
final class SignatureFindings {
    /** Each fix holds a copy of the text, so a fault that repeats is not reported without end. */
    private static final int MOST_PER_RULE = 10;

    private final SignatureText text;
    private final Findings out;
    private final Map<String, Integer> counts = new HashMap<>();

    interface Repair {
        @Nullable
        Fix of(SignatureText text);
    }

    SignatureFindings(SignatureText text, Findings out) {
        this.text = text;
        this.out = out;
    }

    void add(Rule rule, int place, String message, Repair repair) {
        if (counts.merge(rule.id(), 1, Integer::sum) <= MOST_PER_RULE) {
            out.add(rule, Param.SIGNATURE_TEXT.name(), text.at(place, message), repair.of(text));
        }
    }
}
