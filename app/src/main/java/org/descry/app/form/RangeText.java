package org.descry.app.form;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Range;
import org.descry.model.text.BadValueException;

/** Descriptor ranges as a person types them: {@code views[0-3], views[8], staging + 64 x 2}. */
final class RangeText {
    private static final Pattern RANGE = Pattern.compile(
            "\\G\\s*(?:(.+?)\\[(\\w+)(?:-(\\w+))?]|(.+?) \\+ ([\\d,]+) bytes?)(?: x (\\d+))?\\s*(?:,|$)");

    private RangeText() {}

    static String show(List<Range> ranges) {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(", "));
    }

    static List<Range> parse(String text) throws BadValueException {
        List<Range> ranges = new ArrayList<>();
        Matcher item = RANGE.matcher(text);
        int end = 0;
        while (item.find()) {
            boolean inBytes = item.group(1) == null;
            Handle start = new Handle(
                    item.group(inBytes ? 4 : 1), Unsigned.UINT64.parse(item.group(inBytes ? 5 : 2)), inBytes);
            long count = item.group(3) != null
                    ? Unsigned.UINT64.parse(item.group(3)) - start.distance() + 1
                    : Unsigned.UINT32.parse(requireNonNullElse(item.group(6), "1"));
            if (count < 0 || count > Unsigned.UINT32.allOnes() || (count == 0 && item.group(3) != null)) {
                break;
            }
            ranges.add(new Range(start, count));
            end = item.end();
        }
        if (!text.substring(end).isBlank()) {
            throw new BadValueException(
                    quoted(text.substring(end).strip()) + " is not a range. Write it like views[0-3], views[8].");
        }
        return List.copyOf(ranges);
    }
}
