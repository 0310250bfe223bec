package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.descry.app.help.HelpTopic;
import org.descry.app.help.Manual;
import org.descry.model.layout.Rule;
import org.descry.model.rules.RuleCatalogue;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTest {
    private Stage help() {
        return (Stage) shown("#manualPage").getScene().getWindow();
    }

    private void open(String address) {
        interact(() -> window.showHelp(address));
        settle();
    }

    /** The marked heading, which must be in sight. */
    private String target() {
        Node heading = shown(".manual-section.target > .heading");
        Node page = shown("#manualPage");
        Bounds inSight = page.localToScene(page.getLayoutBounds());
        assertThat(heading.localToScene(0, 0).getY()).isBetween(inSight.getMinY(), inSight.getMaxY() - 20);
        return ((Label) heading).getText();
    }

    @Test
    void searchLinksAndBackLeadThroughTheGlossaryInAWindowThatBlocksNothing() {
        assertThat(dialogsShown()).isZero();
        menu("_Help", "Glossary");
        assertThat(help().getModality()).isEqualTo(Modality.NONE);
        clickOn("#manualSearch").write("handle", 0).type(KeyCode.ENTER);
        settle();
        assertThat(target()).isEqualTo("Handle");
        clickOn(shown(".manual-section.target .hyperlink"));
        settle();
        assertThat(target()).isEqualTo("Increment");
        press("#manualBack");
        assertThat(target()).isEqualTo("Handle");
        assertThat(lookup(".sought").queryAll()).isNotEmpty();
        type(KeyCode.ESCAPE);
        settle();
        assertThat(lookup(".sought").queryAll()).isEmpty();
        assertThat(target()).isEqualTo("Handle");
        type(KeyCode.ESCAPE);
        assertThat(dialogsShown()).isZero();
    }

    @Test
    void aRuleOpensInTheSameWindow() {
        open(Manual.KEYS);
        assertThat(target()).isEqualTo("Keys");
        Rule rule = RuleCatalogue.topics().get(2).rules().get(4);
        interact(() -> window.explain(rule));
        settle();
        assertThat(target()).isEqualTo(rule.id());
        assertThat(dialogsShown()).isOne();
    }

    @Test
    void codeIsCopiedWhole() {
        open("api.md");
        String code = textAt(".listing-text");
        interact(() -> {
            lookup(".listing > .button").queryButton().fire();
            assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo(code);
        });
    }

    @Test
    void everyPageFitsTheWidthOfTheWindow() {
        for (HelpTopic page : Manual.pages()) {
            open(page.address());
            assertThat(help().getTitle()).startsWith(page.title());
            assertThat(shown(".manual-page").getBoundsInParent().getMaxX())
                    .as(page.address())
                    .isLessThanOrEqualTo(shown("#manualPage").getLayoutBounds().getWidth());
        }
        open(Manual.START);
        assertThat(lookup(".manual-page .image-view").queryAllAs(ImageView.class))
                .isNotEmpty()
                .allMatch(view -> view.getImage().getWidth() > 100);
    }

    @Test
    void typingAfterF1Searches() {
        type(KeyCode.F1);
        settle();
        targetWindow(help());
        write("raw view", 0);
        assertThat(lookup("#manualSearch").queryTextInputControl().getText()).isEqualTo("raw view");
    }
}
