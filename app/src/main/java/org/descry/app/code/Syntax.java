package org.descry.app.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells comments, strings, numbers and the words of a language apart, for colouring. It accepts any text. */
public enum Syntax {
    /** Also root signatures, which often stand in the same text. */
    HLSL(
            "cbuffer tbuffer register packoffset groupshared uniform in out inout row_major column_major precise"
                    + " nointerpolation globallycoherent discard numthreads unroll loop branch flatten unorm snorm"
                    + " RootSignature RootFlags RootConstants DescriptorTable StaticSampler CBV SRV UAV Sampler unbounded",
            "(bool|u?int|float|half|double|dword|min1[026](float|u?int)|(u?int|float)(16|32|64)_t)([1-4](x[1-4])?)?"
                    + "|void|vector|matrix|Sampler(Comparison)?State|RaytracingAccelerationStructure"
                    + "|(RW|RasterizerOrdered|Append|Consume|Constant|Feedback)?"
                    + "((Structured|ByteAddress|Texture)?Buffer|Texture([123]D(MS)?|Cube)(Array)?)"),
    CPP(
            "auto nullptr sizeof constexpr new delete",
            "void|bool|char|int|float|U?INT(8|16|32|64)?|FLOAT|BYTE|SIZE_T|HRESULT|HANDLE|ComPtr|ID3D\\w+"
                    + "|D3D1[12]_\\w+_(DESC\\d?|HANDLE|PROPERTIES)");

    private static final String SHARED =
            "if else for while do switch case default break continue return struct class enum"
                    + " namespace typedef using template typename static const inline extern true false";
    private static final Pattern REGISTER = Pattern.compile("([btus]|space)\\d+");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
    private final Set<String> keywords;

    private final Pattern types;

    Syntax(String keywords, String types) {
        this.keywords = Set.of((SHARED + " " + keywords).split(" "));
        this.types = Pattern.compile(types);
    }

    /** What to colour between two offsets, in order. The text before them is read only for comments that stay open. */
    public List<Span> spans(String text, int from, int to) {
        List<Span> spans = new ArrayList<>();
        int at = 0;
        while (at < to) {
            int end = endOfToken(text, at);
            String style = end > from ? styleOf(text, at, end) : "";
            if (!style.isEmpty()) {
                spans.add(new Span(Math.max(at, from), Math.min(end, to), style));
            }
            at = end;
        }
        return spans;
    }

    private static int endOfToken(String text, int start) {
        char first = text.charAt(start);
        int end = start + 1;
        if (first == '/' && (text.startsWith("/", end) || text.startsWith("*", end))) {
            String closer = text.charAt(end) == '/' ? "\n" : "*/";
            int close = text.indexOf(closer, start + 2);
            return close < 0 ? text.length() : close + closer.length();
        }
        if (first == '"') {
            while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            return Math.min(end + 1, text.length());
        }
        while ((isWordPart(first) || first == '#')
                && end < text.length()
                && (isWordPart(text.charAt(end)) || (Character.isDigit(first) && text.charAt(end) == '.'))) {
            end++;
        }
        return end;
    }

    private String styleOf(String text, int start, int end) {
        char first = text.charAt(start);
        if (Character.isDigit(first)) {
            return "number";
        }
        return switch (first) {
            case '/' -> end > start + 1 ? "comment" : "";
            case '"' -> "string";
            case '#' -> "keyword";
            default -> isWordPart(first) ? styleOf(text.substring(start, end)) : "";
        };
    }

    private String styleOf(String word) {
        if (keywords.contains(word)) {
            return "keyword";
        }
        if (types.matcher(word).matches()) {
            return "type";
        }
        return this == HLSL && REGISTER.matcher(word).matches() ? "register" : "";
    }

    private static boolean isWordPart(char each) {
        return Character.isLetterOrDigit(each) || each == '_';
    }
}
