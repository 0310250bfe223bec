package org.descry.model.tools.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.descry.model.d3d.format.Formats;
import org.jspecify.annotations.Nullable;

/**
 * A value that a message quotes.
 *
 * @param name a member's name without its path; of the viewed resource, one of the constants here
 */
record Quote(boolean ofResource, String name, String value) {
    static final String FORMAT = "Format";
    static final String DIMENSION = "ViewDimension";
    static final String ELEMENTS = "elements";
    static final String MIPS = "MipLevels";
    static final String SLICES = "ArraySize";

    private static final int MOST = 16;
    private static final int EXAMPLE_ELEMENTS = 1024;
    private static final Pattern MEMBER = Pattern.compile(
            "\\b([A-Z][A-Za-z0-9]{2,30}+)(?: ?\\( ?(?:value ?)?=? ?| ?[=:] ?| of | is | )(0x\\p{XDigit}{1,16}|-?\\d{1,20}(?:\\.\\d{1,9})?)\\b");
    private static final Pattern CONSTANT = Pattern.compile("\\b[A-Z][A-Za-z0-9_]{2,60}+\\b");
    private static final Pattern SHAPE = Pattern.compile("D3D1[12]_[A-Z]{3}_DIMENSION_(\\w+)");
    private static final Pattern OWNER = Pattern.compile("\\b(resource|view)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern LAST_ELEMENT = Pattern.compile("maximum offset of the Buffer, (\\d{1,15})\\b");
    private static final Pattern LAST_INDEX =
            Pattern.compile("(MipLevels|ArraySize) ?- ?(\\d) of the Texture Resource, (\\d{1,5})\\b");

    static List<Quote> allIn(String body) {
        /* The first is the debug layer's own misspelling. */
        String text = body.replace("StructureByeStride", "StructureByteStride").replace("Plane Slice", "PlaneSlice");
        List<Quote> quotes = new ArrayList<>();
        SHAPE.matcher(text).results().forEach(found -> quotes.add(new Quote(false, DIMENSION, found.group(1))));
        CONSTANT.matcher(text).results().forEach(found -> {
            String format = found.group().replace("DXGI_FORMAT_", "");
            if (Formats.ENUM.constants().containsKey(format)) {
                quotes.add(new Quote(speaksOfResource(text.substring(0, found.start())), FORMAT, format));
            }
        });
        MEMBER.matcher(text).results().forEach(found -> quotes.add(new Quote(false, found.group(1), found.group(2))));
        LAST_INDEX
                .matcher(text)
                .results()
                .forEach(found -> quotes.add(new Quote(
                        true,
                        found.group(1),
                        Long.toString(Long.parseLong(found.group(2)) + Long.parseLong(found.group(3))))));
        LAST_ELEMENT
                .matcher(text)
                .results()
                .forEach(found ->
                        quotes.add(new Quote(true, ELEMENTS, Long.toString(Long.parseLong(found.group(1)) + 1))));
        /* What follows a member's first mention is about its limits. */
        Set<String> seen = new HashSet<>();
        return quotes.stream()
                .filter(quote -> seen.add(quote.ofResource + quote.name))
                .limit(MOST)
                .toList();
    }

    /** A value that the message does not give, chosen to go with those that it does: room in the buffer, or the other format. */
    static @Nullable Quote leftFree(List<Quote> quotes) {
        List<Quote> range = quotes.stream()
                .filter(quote -> quote.name.matches("FirstElement|NumElements") && quote.value.matches("\\d{1,9}"))
                .toList();
        if (!range.isEmpty() && quotes.stream().noneMatch(quote -> quote.name.equals(ELEMENTS))) {
            long end = range.stream()
                    .mapToLong(quote -> Long.parseLong(quote.value))
                    .sum();
            return new Quote(true, ELEMENTS, Long.toString(4 * Long.highestOneBit(Math.max(end, EXAMPLE_ELEMENTS))));
        }
        List<Quote> formats =
                quotes.stream().filter(quote -> quote.name.equals(FORMAT)).toList();
        return formats.size() == 1 ? new Quote(!formats.get(0).ofResource, FORMAT, formats.get(0).value) : null;
    }

    private static boolean speaksOfResource(String before) {
        return OWNER.matcher(before)
                .results()
                .reduce((earlier, later) -> later)
                .filter(last -> last.group().equalsIgnoreCase("resource"))
                .isPresent();
    }

    @Override
    public String toString() {
        return (ofResource ? "the resource's " : "") + name + " = " + value;
    }
}
