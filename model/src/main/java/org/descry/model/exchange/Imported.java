package org.descry.model.exchange;

import java.util.List;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a source.
 *
 * @param layout null exactly when there are questions
 * @param remarks what was assumed or left out
 */
public record Imported(@Nullable Layout layout, List<Question> questions, List<String> remarks) {}
