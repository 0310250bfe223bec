package org.descry.model.tools.lab;

import java.util.List;
import org.descry.model.layout.Layout;

/**
 * An exercise.
 *
 * @param text the paragraphs that explain it
 * @param goals those of its file, and then {@link Goal#NO_ERRORS}
 */
public record Lab(String id, String title, List<String> text, Layout starter, List<Goal> goals) {}
