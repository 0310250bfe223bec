package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.descry.app.workspace.Settings;
import org.junit.jupiter.api.Test;

class TextSizeViewModelTest {
    private final Settings settings = new Settings(Path.of("no such folder"));
    private final TextSizeViewModel size = new TextSizeViewModel(settings);

    @Test
    void itGrowsUntilThePanesWouldNotFit() {
        size.fitInto(1280, 700);
        List<String> said = Stream.generate(size::larger).limit(4).toList();
        assertThat(said)
                .containsExactly(
                        "Text size 110%",
                        "Text size 125%", "Text size 150%", "Text size 150%. Larger text needs a larger window.");
    }

    @Test
    void theChoiceOutlastsASmallWindowAndTheProgram() {
        size.larger();
        size.larger();
        size.fitInto(800, 500);
        assertThat(size.percent().get()).isEqualTo(100);
        assertThat(new TextSizeViewModel(settings).percent().get()).isEqualTo(125);
    }

    @Test
    void aDamagedSettingGivesAUsableSize() {
        settings.put("textSize", -5);
        assertThat(new TextSizeViewModel(settings).percent().get()).isEqualTo(80);
    }
}
