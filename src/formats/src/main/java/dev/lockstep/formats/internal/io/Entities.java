package dev.lockstep.formats.internal.io;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references, with which GML, Pajek and XML put any character between quotes. */
public final class Entities {
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-z]{2,4}));");

    private Entities() {}

    /** Replaces quotation marks, ampersands, angle brackets, backslashes, control characters and all above a limit. */
    public static String encode(String text, int largestKept) {
        StringBuilder encoded = new StringBuilder();
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int point = text.codePointAt(at);
            if (point > largestKept || Character.isISOControl(point) || "\"&<>\\".indexOf(point) >= 0) {
                encoded.append("&#").append(point).append(';');
            } else {
                encoded.appendCodePoint(point);
            }
        }
        return encoded.toString();
    }

    /** Resolves numeric references and the five of XML, and leaves anything else as it is. */
    public static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return REFERENCE.matcher(text).replaceAll(found -> {
            if (found.group(3) != null) {
                return Matcher.quoteReplacement(NAMED.getOrDefault(found.group(3), found.group()));
            }
            int point =
                    found.group(1) != null ? Integer.parseInt(found.group(1)) : Integer.parseInt(found.group(2), 16);
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(point) ? Character.toString(point) : found.group());
        });
    }
}
