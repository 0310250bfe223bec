package org.descry.app.editor;

import java.util.List;
import org.descry.model.d3d.pipeline.Declaration;

/** Some columns of one line, from {@code from} up to {@code to}. Lines and columns count from 0. */
record Place(int line, int from, int to) {
    /** The word at a column, or else one character. The end of a line stands for its last character. */
    static Place ofWord(List<String> lines, int line, int column) {
        String text = line < lines.size() ? lines.get(line) : "";
        int from = Math.max(0, Math.min(column, text.length() - 1));
        int to = from;
        while (to < text.length() && Character.isJavaIdentifierPart(text.charAt(to))) {
            to++;
        }
        return new Place(line, from, Math.min(text.length(), Math.max(to, from + 1)));
    }

    static Place ofLine(List<String> lines, int line) {
        String text = line < lines.size() ? lines.get(line).stripTrailing() : "";
        return new Place(line, text.length() - text.stripLeading().length(), text.length());
    }

    /** A variable's name, or its whole line if a macro made the name. */
    static Place ofDeclaration(List<String> lines, Declaration variable) {
        int line = Math.max(0, variable.line() - 1);
        String text = line < lines.size() ? lines.get(line) : "";
        String name = variable.name().substring(variable.name().lastIndexOf(':') + 1);
        for (int at = text.indexOf(name); at >= 0 && !name.isEmpty(); at = text.indexOf(name, at + 1)) {
            Place word = ofWord(lines, line, at);
            if (word.to - at == name.length() && (at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))) {
                return word;
            }
        }
        return ofLine(lines, line);
    }
}
