package org.descry.app.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.descry.model.rules.RuleCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private final List<String> browsed = new ArrayList<>();
    private final HelpViewModel help = new HelpViewModel(Manual.START, browsed::add);

    static List<String> pages() {
        return Manual.PAGES;
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), Markdown.children(node).stream().flatMap(ManualTest::within));
    }

    private List<String> listed() {
        return help.entries().getValue().stream()
                .map(entry -> entry.topic().address())
                .toList();
    }

    @Test
    void everyPageForUsersIsInTheManual() {
        assertThat(Stream.of(new File("../docs").list()).filter(name -> !name.equals("architecture.md")))
                .containsExactlyInAnyOrderElementsOf(Manual.PAGES);
        assertThat(Manual.pages())
                .allSatisfy(page -> assertThat(page.title())
                        .isEqualTo(Manual.sections(page.address()).get(0).title()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAndPictureResolves(String file) {
        List<Node> nodes = Manual.sections(file).stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(ManualTest::within)
                .toList();
        assertThat(nodes).isNotEmpty();
        for (Node node : nodes) {
            if (node instanceof Image image) {
                assertThat(Manual.picture(image.getDestination()))
                        .as(image.getDestination())
                        .isNotNull();
                assertThat(Markdown.children(image.getParent()))
                        .as("A picture is a paragraph of its own")
                        .hasSize(1);
            } else if (node instanceof Link link && link.getDestination().startsWith("../assets/")) {
                assertThat(Path.of("../docs", link.getDestination())).exists();
            } else if (node instanceof Link link && !Manual.isOnTheWeb(link.getDestination())) {
                assertThat(Manual.find(file, link.getDestination()))
                        .as(link.getDestination())
                        .isPresent();
            }
        }
    }

    @Test
    void everyRuleHasItsPlaceAndIsShownWithItsTopicAlone() {
        RuleCatalogue.topics()
                .forEach(topic -> topic.rules().forEach(rule -> {
                    help.open(Manual.addressOf(rule));
                    assertThat(help.section().title()).isEqualTo(rule.id());
                    assertThat(Manual.around(help.section()))
                            .hasSize(topic.rules().size() + 1);
                }));
    }

    @Test
    void theGlossaryGivesEachTermASentence() {
        assertThat(Manual.terms())
                .contains(new HelpTopic("Slot", "glossary.md#slot", "A slot is one place in a heap, counted from 0."))
                .allSatisfy(term -> assertThat(term.summary()).endsWith("."));
    }

    @Test
    void backReturnsToWhereTheReaderWasAndANewLinkDropsWhatWasAhead() {
        help.scrolledTo(0.4);
        help.open("#keys");
        help.open(Manual.GLOSSARY);
        help.go(-1);
        assertThat(help.section().address()).isEqualTo(Manual.KEYS);
        help.go(-1);
        assertThat(help.visit().getValue().scrolled()).isEqualTo(0.4);
        assertThat(help.canGo(-1)).isFalse();
        help.open("labs.md");
        assertThat(help.canGo(1)).isFalse();
    }

    @Test
    void aLinkToTheWebGoesToTheBrowser() {
        help.open("https://example.org/page");
        assertThat(browsed).containsExactly("https://example.org/page");
        assertThat(help.section().address()).isEqualTo(Manual.START);
    }

    @Test
    void theListHasTheHeadingsOfTheOpenPageOnly() {
        help.open("glossary.md#mip");
        assertThat(listed()).containsAll(Manual.PAGES).doesNotContain(Manual.KEYS);
        assertThat(listed().get(help.currentEntry())).isEqualTo("glossary.md#textures");
    }

    @Test
    void searchPutsTheTermFirstAndFindsRulesByTheirIds() {
        help.search(" uav ");
        assertThat(listed()).startsWith("glossary.md#uav-unordered-access-view");
        help.search("name.unknown");
        assertThat(listed()).startsWith("rules.md#nameunknown");
        help.search("([\\E* " + "x".repeat(100_000));
        assertThat(listed()).isEmpty();
        help.search("");
        assertThat(listed()).containsAll(Manual.PAGES);
    }
}
