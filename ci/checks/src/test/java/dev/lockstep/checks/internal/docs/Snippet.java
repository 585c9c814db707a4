package dev.lockstep.checks.internal.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fenced block of a page, whose first line has the number {@code line}. It quotes the file {@code from}, if any. */
record Snippet(Path page, int line, String language, String from, List<String> lines) {
    private static final Pattern FROM = Pattern.compile("<!-- from (\\S+) -->");

    static List<Snippet> of(Path page, List<String> text) {
        List<Snippet> snippets = new ArrayList<>();
        for (int at = 0; at < text.size(); at++) {
            String fence = text.get(at).strip();
            if (!fence.startsWith("```")) {
                continue;
            }
            Matcher from = FROM.matcher(at == 0 ? "" : text.get(at - 1).strip());
            int first = ++at;
            while (at < text.size() && !text.get(at).strip().equals("```")) {
                at++;
            }
            snippets.add(new Snippet(
                    page,
                    first + 1,
                    fence.substring(3),
                    from.matches() ? from.group(1) : null,
                    text.subList(first, at)));
        }
        return snippets;
    }

    /** Returns the first line that the source lacks, or has only before the one above it. Indentation is free. */
    String firstLineMissingFrom(List<String> source) {
        List<String> rest = source.stream().map(String::strip).toList();
        for (String quoted : lines) {
            if (!quoted.isBlank()) {
                int found = rest.indexOf(quoted.strip());
                if (found < 0) {
                    return quoted;
                }
                rest = rest.subList(found + 1, rest.size());
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}
