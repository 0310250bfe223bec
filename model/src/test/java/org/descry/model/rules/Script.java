package org.descry.model.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the calls of a small program in a few words each, for tests about lists and their lifetimes. */
final class Script {
    static final String STATIC = "DescriptorTable(SRV(t0))";
    static final String VOLATILE = "DescriptorTable(SRV(t0, flags=DESCRIPTORS_VOLATILE))";
    static final String READS_ONE = "Texture2D picture : register(t0);";

    private final List<String> calls = new ArrayList<>();

    /** Starts with a heap "views" of 16 slots, textures "a" and "b", an SRV of "a" in slot 0, "root", "queue" and "fence". */
    Script(String signature) {
        heap("views", 16, true);
        Stream.of("a", "b")
                .forEach(name -> calls.add(Scene.resource(
                        name, "'Dimension': 'TEXTURE2D', 'Width': 4, 'Height': 4, 'Format': 'R32_FLOAT', 'Flags': 4")));
        srv("a", 0)
                .add("CreateRootSignature", "'name': 'root', 'hlsl': '%s'", signature)
                .named("CreateCommandQueue", "queue")
                .named("CreateFence", "fence");
    }

    Script add(String function, String arguments, Object... values) {
        calls.add(
                "{'call': '" + function + "'" + (arguments.isEmpty() ? "" : ", " + arguments.formatted(values)) + "}");
        return this;
    }

    Script named(String function, String name) {
        return add(function, "'name': '%s'", name);
    }

    /** A command of a list, or with null of the layout's own. */
    Script on(String list, String function, String arguments, Object... values) {
        return add(
                function,
                "'list': " + (list == null ? "null" : "'" + list + "'") + (arguments.isEmpty() ? "" : ", " + arguments),
                values);
    }

    Script heap(String name, int slots, boolean visible) {
        return add(
                "CreateDescriptorHeap",
                "'name': '%s', 'desc': {'NumDescriptors': %s, 'Flags': %s}",
                name,
                slots,
                visible ? 1 : 0);
    }

    Script srv(String resource, int slot) {
        return add(
                "CreateShaderResourceView", "'resource': '%s', 'dest': {'heap': 'views', 'index': %s}", resource, slot);
    }

    Script uav(String resource, int slot) {
        return add(
                "CreateUnorderedAccessView",
                "'resource': '%s', 'dest': {'heap': 'views', 'index': %s}",
                resource,
                slot);
    }

    Script release(String name) {
        return named("Release", name);
    }

    Script list(String name) {
        return named("CreateCommandList", name);
    }

    Script bundle(String name) {
        return add("CreateCommandList", "'name': '%s', 'type': 'BUNDLE'", name);
    }

    Script begin(String list) {
        return on(list, "SetDescriptorHeaps", "'heaps': ['views']")
                .on(list, "SetComputeRootSignature", "'rootSignature': 'root'");
    }

    Script table(String list, int slot) {
        return on(
                list, "SetComputeRootDescriptorTable", "'parameter': 0, 'base': {'heap': 'views', 'index': %s}", slot);
    }

    Script dispatch(String list, String hlsl) {
        return hlsl == null ? on(list, "Dispatch", "") : on(list, "Dispatch", "'hlsl': '%s'", hlsl);
    }

    Script close(String list) {
        return on(list, "Close", "");
    }

    /** Makes a list that dispatches with its table at this slot, and closes it. */
    Script record(String list, int slot, String hlsl) {
        return list(list).begin(list).table(list, slot).dispatch(list, hlsl).close(list);
    }

    Script submit(String queue, String list) {
        return add("ExecuteCommandLists", "'queue': '%s', 'lists': ['%s']", queue, list);
    }

    Script submitOwn() {
        return add("ExecuteCommandLists", "");
    }

    Script signal(String queue, String fence, long value) {
        return add("Signal", "'queue': '%s', 'fence': '%s', 'value': %s", queue, fence, value);
    }

    /** Submits to "queue", and signals "fence". */
    Script run(String list, long value) {
        return submit("queue", list).signal("queue", "fence", value);
    }

    Script await(long value) {
        return add("WaitForFence", "'fence': 'fence', 'value': %s", value);
    }

    Scene scene() {
        return Scene.of(calls.toArray(String[]::new));
    }

    /** Every finding, as its call's function and its rule. */
    List<String> problems() {
        return scene().replay().problems().steps().stream()
                .flatMap(step -> step.findings().stream()
                        .map(found ->
                                step.call().function() + " " + found.rule().id()))
                .toList();
    }

    String lastMessage() {
        return scene().findings().get(0).message();
    }
}
