package org.descry.model.exchange.cpp;

import java.util.List;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading C++.
 *
 * @param layout null exactly when there are questions
 * @param remarks what was assumed or left out
 */
public record CppImport(@Nullable Layout layout, List<Question> questions, List<String> remarks) {}
