package org.descry.model.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.descry.api.DeviceInfo;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Layout;
import org.descry.model.replay.FixedCall;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.tools.explain.MessageId;

/** A replayed layout, for tests that are about its last call. */
public final class Scene {
    public static final String HEAP =
            "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}}";

    /** The constants of message-ids.txt, which AbiTest holds against the headers. */
    public static final List<String> KNOWN_MESSAGE_IDS =
            MessageId.all().stream().map(MessageId::constant).toList();

    private final Layout layout;
    private final Replay replay;

    public Scene(Layout layout) {
        this.layout = layout;
        replay = replay(layout);
    }

    public static Replay replay(Layout layout) {
        Replay fresh = new Replay(
                layout.api(),
                new Device(new DeviceInfo("Test", DeviceSettings.toMap(layout.device()), Map.of()), layout.api()));
        layout.calls().forEach(fresh::append);
        return fresh;
    }

    public Replay replay() {
        return replay;
    }

    /** The calls are JSON with single quotes. */
    public static Scene of(String... calls) {
        return on("", calls);
    }

    public static Scene on(String device, String... calls) {
        String json = "{'descry': 1, 'api': 'D3D12', 'device': {%s}, 'calls': [%s]}"
                .formatted(device, String.join(", ", calls));
        try {
            return new Scene(LayoutReader.parse(json.replace('\'', '"')));
        } catch (UnreadableLayoutException e) {
            throw new AssertionError(json, e);
        }
    }

    public static String resource(String name, String members) {
        return "{'call': 'CreateCommittedResource', 'name': '%s', 'desc': {%s}}".formatted(name, members);
    }

    public static String buffer(String name, Object bytes) {
        return resource(name, "'Dimension': 'BUFFER', 'Width': %s, 'Flags': 4".formatted(bytes));
    }

    /** A 64 by 64 texture named "data" that allows UAVs. */
    public static String texture(String format, String more) {
        return resource(
                "data",
                "'Dimension': 'TEXTURE2D', 'Width': 64, 'Height': 64, 'Flags': 4, 'Format': '%s'%s"
                        .formatted(format, more.isEmpty() ? "" : ", " + more));
    }

    /** A view of "data" in slot 0. */
    public static String uav(String counter, String members) {
        return ("{'call': 'CreateUnorderedAccessView', 'resource': 'data', 'counter': %s, 'desc': {%s},"
                        + " 'dest': {'heap': 'views', 'index': 0}}")
                .formatted(counter == null ? "null" : "'" + counter + "'", members);
    }

    public static String structured(String members) {
        return "'ViewDimension': 'BUFFER', 'Buffer': {'StructureByteStride': 32, %s}".formatted(members);
    }

    public List<Step> steps() {
        return replay.steps();
    }

    public Step last() {
        return steps().get(steps().size() - 1);
    }

    public List<Finding> findings() {
        return last().findings();
    }

    /** The message IDs of every call's findings, as the SDK's header spells them. */
    public List<String> messageIds() {
        return steps().stream()
                .flatMap(step -> step.findings().stream())
                .map(Finding::messageId)
                .filter(Objects::nonNull)
                .map(id -> layout.api().name() + "_MESSAGE_ID_" + id)
                .toList();
    }

    /** Each finding as "rule field". */
    public List<String> blamed() {
        return findings().stream()
                .map(finding -> finding.rule().id() + " " + finding.field())
                .toList();
    }

    public List<Fix> fixes(Finding finding) {
        return replay.fixes(last().call(), last().index(), finding);
    }

    /** The titles of the first finding's fixes. */
    public List<String> fixTitles() {
        return fixes(findings().get(0)).stream().map(Fix::title).toList();
    }

    /** The whole layout replayed afresh with a fix to its last call. */
    public Scene with(Fix fix) {
        FixedCall fixed = FixedCall.of(last().call(), fix, replay.state().scopeAt(last().index()));
        List<Call> calls = new ArrayList<>(layout.calls());
        calls.set(last().index(), fixed.call());
        fixed.makers().forEach(calls::set);
        calls.addAll(last().index(), fix.insertedBefore());
        return new Scene(layout.withCalls(calls));
    }
}
