package org.descry.model.rules;

import java.io.IOException;
import org.descry.model.GeneratedFile;
import org.junit.jupiter.api.Test;

class RuleReferenceTest {
    @Test
    void theReferenceMatchesTheCatalogue() throws IOException {
        GeneratedFile.assertCurrent(
                "docs/rules.md", RuleReference.render(GeneratedFile.commandOf(getClass())), getClass());
    }
}
