package org.descry.model.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.descry.model.finding.Rule;

/** Every rule, by topic. */
public final class RuleCatalogue {
    private static final List<Topic> TOPICS = List.of(
            NameRules.TOPIC,
            HeapRules.TOPIC,
            ResourceRules.TOPIC,
            TextureRules.TOPIC,
            ResourceFlagRules.TOPIC,
            CastableListRules.TOPIC,
            HandleRules.TOPIC,
            ViewRules.TOPIC,
            DimensionRules.TOPIC,
            UnionRules.TOPIC,
            FormatRules.TOPIC,
            BufferKindRules.TOPIC,
            BufferRangeRules.TOPIC,
            CounterRules.TOPIC,
            TextureRangeRules.TOPIC,
            ShaderViewRules.TOPIC,
            ConstantViewRules.TOPIC,
            SamplerRules.TOPIC,
            CopyRules.TOPIC,
            BoundHeapRules.TOPIC,
            ClearRules.TOPIC,
            AccessRules.TOPIC,
            RootSignatureRules.TOPIC,
            ArgumentRules.TOPIC,
            TableRules.TOPIC,
            ShaderRules.TOPIC,
            ResourceRules11.TOPIC,
            ViewRules11.TOPIC,
            PipelineRules.TOPIC,
            BackendRules.TOPIC);

    private static final Map<String, Rule> BY_ID = byId(TOPICS);

    private RuleCatalogue() {}

    public static List<Topic> topics() {
        return TOPICS;
    }

    /** The topics whose rules Descry checks by itself. Each of those has an example. */
    public static List<Topic> checked() {
        return TOPICS.stream().filter(topic -> topic != BackendRules.TOPIC).toList();
    }

    public static Optional<Rule> find(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    static Map<String, Rule> byId(List<Topic> topics) {
        Map<String, Rule> rules = new HashMap<>();
        for (Topic topic : topics) {
            for (Rule rule : topic.rules()) {
                if (rules.put(rule.id(), rule) != null) {
                    throw new IllegalStateException("Two rules have the id " + rule.id());
                }
            }
        }
        return rules;
    }
}
