package dev.lockstep.questions.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * What a command writes, so that its earlier output can be told from a user's data.
 *
 * @param description completes "the file is not ..."
 * @param start a regular expression for how such a file starts
 */
public record OutputKind(String description, String start) {
    /** A JSON record's first line. */
    public static final String RECORD = "\\{\"input\":\"[^\\n]*\"command\":\"";

    /** Records as JSON Lines or CSV. A batch may change from one to the other when it resumes. */
    public static final OutputKind RECORDS =
            new OutputKind("a batch's results", RECORD + "|input,[^\\n]*error\\.exitCode,error\\.message\\r?\\n");

    public static final OutputKind SVG = new OutputKind("an SVG picture", "\\s*+(?:<[?!][^>]*+>\\s*+){0,9}<svg\\b");

    private static final int HEAD_BYTES = 1 << 16;

    /** Returns whether a file is of this kind, or missing or empty, so that replacing it loses no data. */
    public boolean covers(Storage storage, String name) throws IOException {
        byte[] head = storage.head(name, HEAD_BYTES);
        return head.length == 0
                || Pattern.compile(start)
                        .matcher(new String(head, StandardCharsets.ISO_8859_1))
                        .lookingAt();
    }
}
