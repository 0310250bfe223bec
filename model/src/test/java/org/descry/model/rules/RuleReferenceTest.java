package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RuleReferenceTest {
    private static final Path FILE = Path.of("..", "docs", "rules.md");
    private static final String REGENERATE = "mvn -pl model test -Dtest=RuleReferenceTest -Ddescry.regenerate=true";

    @Test
    void theReferenceMatchesTheCatalogue() throws IOException {
        String rendered = RuleReference.render(REGENERATE);
        if (Boolean.getBoolean("descry.regenerate")) {
            Files.writeString(FILE, rendered);
        }
        assertThat(Files.readString(FILE))
                .withFailMessage("docs/rules.md is out of date. Run: %s", REGENERATE)
                .isEqualToNormalizingNewlines(rendered);
    }
}
