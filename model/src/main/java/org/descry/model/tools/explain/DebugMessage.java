package org.descry.model.tools.explain;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.Api;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a debug-layer line, any of which may be missing.
 *
 * @param function the Direct3D function, in capitals
 * @param body the sentences between the function and the ID
 */
record DebugMessage(
        @Nullable Api api,
        @Nullable String function,
        @Nullable String name,
        @Nullable Long number,
        String body) {
    private static final int LONGEST = 4000;
    private static final int MOST_TRIED = 200;
    private static final Pattern START = Pattern.compile("D3D1[12]:? (?:ERROR|WARNING|CORRUPTION|INFO|MESSAGE)\\b");
    private static final Pattern API = Pattern.compile("D3D(1[12])", Pattern.CASE_INSENSITIVE);
    private static final Pattern FUNCTION = Pattern.compile("ID3D1[12]\\w{1,40}::([A-Za-z]\\w{0,60}):?");
    private static final Pattern TAG = Pattern.compile("#(\\d{1,10})\\b(?: ?: ?(\\w{4,120}))?");
    private static final Pattern CONSTANT =
            Pattern.compile("D3D1[12]_MESSAGE_ID_(\\w{1,120})", Pattern.CASE_INSENSITIVE);
    private static final Pattern BARE =
            Pattern.compile("(?:D3D1[12]:? )?(?:#?(\\d{1,10})|([A-Z]\\w{0,120}))", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHOUTED = Pattern.compile("\\b[A-Z][A-Z0-9]*+_[A-Z0-9_]++\\b");

    static boolean occursIn(String line) {
        return START.matcher(line).find()
                || (FUNCTION.matcher(line).find() && TAG.matcher(line).find());
    }

    /** The messages of a pasted log; at least one. A message may be wrapped over several lines. */
    static List<DebugMessage> allIn(String text) {
        List<Integer> starts = START.matcher(text)
                .results()
                .limit(MOST_TRIED)
                .map(MatchResult::start)
                .toList();
        if (starts.isEmpty()) {
            return List.of(parse(text.strip()));
        }
        return IntStream.range(0, starts.size())
                .mapToObj(i ->
                        parse(text.substring(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : text.length())))
                .toList();
    }

    private static DebugMessage parse(String whole) {
        String text = whole.substring(0, Math.min(LONGEST, whole.length()))
                .replaceAll("\\s+", " ")
                .strip();
        Matcher named = API.matcher(text);
        Api api = named.find() ? Api.valueOf("D3D" + named.group(1)) : null;
        Matcher constant = CONSTANT.matcher(text);
        String name = constant.find() ? constant.group(1) : null;
        Matcher bare = BARE.matcher(text);
        if (name == null && bare.matches()) {
            return new DebugMessage(
                    api, null, capitals(bare.group(2)), bare.group(1) == null ? null : Long.valueOf(bare.group(1)), "");
        }
        Matcher call = FUNCTION.matcher(text);
        boolean called = call.find();
        String body = called ? text.substring(call.end()) : text;
        MatchResult tag = TAG.matcher(body)
                .results()
                .reduce((earlier, later) -> earlier.group(2) != null ? earlier : later)
                .orElse(null);
        if (tag != null) {
            name = tag.group(2) != null ? tag.group(2) : name;
            int bracket = body.lastIndexOf('[', tag.start());
            body = body.substring(0, bracket < 0 ? tag.start() : bracket);
        } else if (name == null) {
            name = SHOUTED.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .filter(word ->
                            MessageId.all().stream().anyMatch(id -> id.name().equals(word)))
                    .findFirst()
                    .orElse(null);
        }
        return new DebugMessage(
                api,
                called ? capitals(call.group(1)) : null,
                capitals(name),
                tag == null ? null : Long.valueOf(tag.group(1)),
                body);
    }

    private static @Nullable String capitals(@Nullable String word) {
        return word == null ? null : word.toUpperCase(Locale.ROOT);
    }
}
