package org.descry.model.tools.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartingCallsTest {
    @ParameterizedTest
    @EnumSource(ResourceDimension.class)
    void theStartingViewIsValidForEveryResourceThatCanHaveOne(ResourceDimension dimension) {
        int viewed = 0;
        for (Format format : Formats.all()) {
            Replay replay = Session.emulate(Layout.empty(Api.D3D12)).replay();
            replay.append(StartingCalls.heap(replay.scope()));
            Call usual = StartingCalls.resource(dimension, replay.scope());
            if (replay.append(usual.with(Param.DESC, usual.desc().with("Format", format.number())))
                    .hasError()) {
                continue;
            }
            Call blank = Calls.CREATE_UAV.call().with(Param.DEST, Handle.slot("heap", 0));
            Call view = StartingCalls.view(blank, replay.scope().resource(usual.newName()), replay.scope());
            if (!WorkingFormats.of(view, replay.scope()).isEmpty()) {
                assertThat(replay.append(view).findings()).as(format.name()).noneMatch(Finding::isError);
                viewed++;
            }
        }
        assertThat(viewed).isGreaterThanOrEqualTo(dimension == ResourceDimension.BUFFER ? 1 : 50);
    }
}
