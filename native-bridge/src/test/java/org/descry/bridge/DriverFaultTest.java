package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.replay.Delivery;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on unruly.c, in which a view's NumElements picks the fault. */
class DriverFaultTest {
    private static final int HANG = 103;

    private static Map<String, String> options;

    @BeforeAll
    static void buildTheDriver(@TempDir Path folder) throws IOException {
        Needs.driver();
        options = Map.of("library", Gcc.library("unruly", folder).toString(), "timeout", "3");
    }

    /** Stands in for Descry in the test that kills it. */
    public static void main(String[] args) throws Exception {
        BackendChoice choice =
                BackendChoice.named(BackendChoice.NATIVE, Map.of("library", args[0], "timeout", "999"), false);
        Session session = Session.open(Layouts.of(Layouts.HEAP, Layouts.BUFFER), choice, Progress.NONE);
        session.replay().append(Layouts.of(Layouts.typed(0, 0, HANG)).calls().get(0));
        System.out.println("about to hang");
        session.takeDelivery().send();
    }

    @ParameterizedTest
    @CsvSource({
        "101, native.crash, was killed",
        "102, native.crash, SIGSEGV in libunruly.so",
        "103, native.timeout, within 3 seconds",
        "104, native.removed, DXGI_ERROR_INVALID_CALL"
    })
    void aFaultIsBlamedOnItsCallAndTheRestIsReplayed(int fault, String rule, String words) throws Exception {
        String[] calls = {
            Layouts.HEAP,
            Layouts.BUFFER,
            Layouts.typed(0, 0, 4),
            Layouts.typed(1, 0, 4),
            Layouts.typed(2, 0, fault),
            Layouts.typed(3, 0, 106)
        };
        try (Session session = Layouts.onNative(options, false, calls)) {
            // The last view can only be heard from if its heap and buffer were made again.
            assertThat(Layouts.findings(session)).containsExactly("4 " + rule, "5 native.message.info");
            assertThat(session.replay().steps().get(4).findings().get(0).message())
                    .contains(words);
            assertThat(session.layout()).isEqualTo(Layouts.of(calls));
        }
        assertAllEnd(ProcessHandle.current().children().toList());
    }

    @Test
    void aProcessKilledBetweenCallsIsNoCallsFault() throws Exception {
        try (Session session = Layouts.onNative(options, false, Layouts.HEAP, Layouts.BUFFER)) {
            List<ProcessHandle> children = ProcessHandle.current().children().toList();
            assertThat(children).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
            assertAllEnd(children);
            session.replay().append(Layouts.of(Layouts.typed(0, 0, 106)).calls().get(0));
            Delivery delivery = session.takeDelivery();
            delivery.send();
            delivery.record();
            assertThat(Layouts.findings(session)).containsExactly("2 native.message.info");
        }
    }

    @Test
    void aHangingDriverEndsWhenDescryIsKilled() throws Exception {
        Process descry = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        options.get("library"))
                .start();
        try {
            assertThat(descry.inputReader().readLine()).isEqualTo("about to hang");
            Thread.sleep(300);
            List<ProcessHandle> hosts = descry.children().toList();
            assertThat(hosts).hasSize(1);
            descry.destroyForcibly();
            assertAllEnd(hosts);
        } finally {
            descry.destroyForcibly();
        }
    }

    @Test
    void theDebugLayersMessageStandsOnItsCall() throws Exception {
        try (Session session = Layouts.onNative(
                options, false, Layouts.HEAP, Layouts.BUFFER, Layouts.typed(0, 0, 105), Layouts.typed(1, 0, 4))) {
            assertThat(Layouts.findings(session)).containsExactly("2 native.message.error");
            assertThat(session.replay().steps().get(2).findings().get(0).message())
                    .isEqualTo("D3D12 debug layer #345: The layer dislikes this view.");
        }
    }

    @Test
    void aRefusalGivesTheDriversResultAndSkipsWhatNeedsTheResource() throws Exception {
        try (Session session = Layouts.onNative(
                options,
                false,
                Layouts.HEAP,
                Layouts.resource("'Dimension': 'BUFFER', 'Width': 12345"),
                Layouts.typed(0, 0, 4))) {
            assertThat(Layouts.findings(session)).containsExactly("1 native.refused", "2 native.skipped");
            assertThat(session.replay().steps().get(1).result()).isEqualTo("E_OUTOFMEMORY");
        }
    }

    @Test
    void adaptersAreListedWithWarpAndChosenByName() throws Exception {
        BackendChoice choice = BackendChoice.named(BackendChoice.NATIVE, options, false);
        assertThat(choice.devices(Api.D3D12)).containsExactly("Unruly GPU™", "WARP");
        try (Session session = Session.open(Layouts.of(), choice.on("warp"), Progress.NONE)) {
            assertThat(session.replay().state().device().name()).isEqualTo("WARP");
        }
        assertThatThrownBy(() -> Session.open(Layouts.of(), choice.on("Voodoo"), Progress.NONE))
                .hasMessage("There is no device \"Voodoo\". Use Unruly GPU™ or WARP.");
    }

    /** A process that is over may linger as a zombie, which has no command. */
    private static void assertAllEnd(List<ProcessHandle> processes) throws InterruptedException {
        Predicate<ProcessHandle> running =
                process -> process.isAlive() && process.info().command().isPresent();
        for (int tries = 0; tries < 600 && processes.stream().anyMatch(running); tries++) {
            Thread.sleep(100);
        }
        Thread.sleep(100);
        assertThat(processes).noneMatch(running);
    }
}
