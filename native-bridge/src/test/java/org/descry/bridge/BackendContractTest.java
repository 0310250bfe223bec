package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.api.BackendRequest;
import org.descry.api.Outcome;
import org.descry.api.Severity;
import org.descry.model.backend.BackendChoice;
import org.descry.model.backend.BackendLog;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Delivery;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What Descry expects of every backend. */
@ParameterizedClass
@ValueSource(strings = {BackendChoice.EMULATED, BackendChoice.NATIVE})
class BackendContractTest {
    private final String id;

    BackendContractTest(String id) {
        this.id = id;
    }

    @BeforeEach
    void needsItsDriver() {
        if (id.equals(BackendChoice.NATIVE)) {
            Needs.driver();
        }
    }

    @Test
    void describesItsDeviceAndListsIt() throws Exception {
        try (Backend backend = provider().open(request())) {
            Device device = new Device(backend.device(), Api.D3D12);
            assertThat(provider().devices(request())).contains(device.name());
            assertThat(device.get(DeviceSettings.TIER)).isBetween(1L, 3L);
            assertThat(device.supports(Formats.R32_UINT, FormatUse.TYPED_UAV)).isTrue();
            assertThat(device.supports(Formats.R32_UINT, FormatUse.MIP)).isTrue();
            assertThat(device.supports(Formats.named("BC1_UNORM"), FormatUse.TYPED_UAV))
                    .isFalse();
        }
    }

    @Test
    void answersEveryCallOfABatchInOrder() throws Exception {
        List<Call> calls =
                new ArrayList<>(Layouts.of(Layouts.BUFFER, Layouts.HEAP).calls());
        calls.addAll(Collections.nCopies(
                5000, Layouts.of(Layouts.typed(1, 0, 4)).calls().get(0)));
        try (Backend backend = provider().open(request())) {
            assertThat(backend.execute(List.of())).isEmpty();
            List<Outcome> outcomes = backend.execute(calls);
            assertThat(outcomes).hasSize(5002).allMatch(outcome -> outcome.status() == Outcome.Status.DONE);
            assertThat(outcomes.get(0).cpuStart()).isZero();
            assertThat(outcomes.get(1).cpuStart()).isNotZero();
        }
    }

    @Test
    void heapsDoNotOverlapAndOnlyVisibleOnesHaveAGpuStart() throws Exception {
        try (Session session = open(
                Layouts.HEAP, "{'call': 'CreateDescriptorHeap', 'name': 'staging', 'desc': {'NumDescriptors': 64}}")) {
            Heap visible = session.replay().scope().heap("views");
            Heap staging = session.replay().scope().heap("staging");
            assertThat(visible.gpuStart()).isNotZero();
            assertThat(staging.gpuStart()).isZero();
            assertThat(Math.abs(visible.cpuStart() - staging.cpuStart()))
                    .isGreaterThanOrEqualTo(64L * visible.increment());
        }
    }

    @Test
    void theTestOnlyHeapCallGivesSFalse() throws Exception {
        try (Session session = open("{'call': 'CreateDescriptorHeap', 'name': null, 'desc': {'NumDescriptors': 4}}")) {
            assertThat(session.replay().steps().get(0).result()).isEqualTo("S_FALSE");
            assertThat(Layouts.findings(session)).isEmpty();
        }
    }

    @Test
    void anInvalidCallIsNotSent() throws Exception {
        try (Session session =
                open(Layouts.BUFFER, Layouts.HEAP, Layouts.typed(0, 0, 1 << 20), Layouts.typed(1, 0, 4))) {
            assertThat(session.log().latest())
                    .extracting(BackendLog.Entry::index)
                    .containsExactly(0, 1, 3);
        }
    }

    @Test
    void followsUndoAndRedoOfCreationsAndReleases() throws Exception {
        try (Session session =
                open(Layouts.HEAP, Layouts.BUFFER, Layouts.typed(0, 0, 4), "{'call': 'Release', 'name': 'r'}")) {
            List<Call> calls = session.replay().calls();
            for (int kept : new int[] {3, 0, 4, 2, 3}) {
                session.replay().apply(Edit.between(session.replay().calls(), calls.subList(0, kept)));
                Delivery delivery = session.takeDelivery();
                delivery.send();
                delivery.record();
            }
            assertThat(session.log().latest()).allMatch(entry -> entry.outcome().status() == Outcome.Status.DONE);
            assertThat(session.replay().scope().heap("views").cpuStart()).isNotZero();
        }
    }

    @Test
    void carriesOutEveryKindOfDescriptorCopiesAndClears() throws Exception {
        Layout bindless = LayoutReader.read(Path.of("../assets/examples/bindless.json"));
        try (Session session = Session.open(bindless, new BackendChoice(provider(), Map.of(), false), Progress.NONE)) {
            assertThat(session.replay().problems().count(Severity.ERROR)).isZero();
            assertThat(session.log().latest())
                    .hasSameSizeAs(bindless.calls())
                    .allMatch(entry -> entry.outcome().status() == Outcome.Status.DONE);
        }
    }

    private Session open(String... calls) throws Exception {
        return Session.open(Layouts.of(calls), new BackendChoice(provider(), Map.of(), false), Progress.NONE);
    }

    private BackendProvider provider() throws BackendException {
        return BackendChoice.named(id, Map.of(), false).provider();
    }

    private static BackendRequest request() {
        return new BackendRequest("D3D12", Map.of(), Map.of());
    }
}
