package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The comments in which names survive a format that only numbers its vertices. Other programs pass over them.
 *
 * <pre>
 * % lockstep-names 1 metis          % lockstep-names 1 metis from 0
 * % 1 "Ann"
 * % 2 "Bob"
 * </pre>
 */
public final class NameComments {
    public static final String MARKER = "lockstep-names";
    public static final int VERSION = 1;

    private final List<String> listed = new ArrayList<>();
    private @Nullable Names counted;
    private long markerLine;

    /** Returns the format that a marker declares, which a long list of names would hide from the sample. */
    public static @Nullable Format declaredFormat(Sample sample) {
        List<String> words = Sample.words(sample.line(0));
        return words.size() >= 4 && words.get(1).equals(MARKER)
                ? Format.find(words.get(3)).orElse(null)
                : null;
    }

    /** Reads comments, and returns whether the cursor has reached a line that is none. */
    boolean readUpToContent(Lines lines, String commentMarks) {
        while (lines.nextContent("")) {
            if (commentMarks.indexOf(lines.peek()) < 0) {
                return true;
            }
            read(lines);
        }
        return false;
    }

    void read(Lines comment) {
        comment.field("a comment");
        if (!comment.hasField()) {
            return;
        }
        String word = Sample.latin(comment.bytes(), comment.field("a word"), comment.position());
        if (word.equals(MARKER)) {
            long version = comment.integer("a version");
            if (version != VERSION) {
                throw comment.fault("the names have format version " + version + "; this release reads " + VERSION);
            }
            markerLine = comment.number();
            comment.field("a format");
            if (comment.hasField() && comment.word("from").equals("from")) {
                counted = Names.countingFrom(comment.integer("the first name", Integer.MIN_VALUE, Integer.MAX_VALUE));
            }
        } else if (markerLine > 0 && word.equals(Integer.toString(listed.size() + 1)) && comment.peek() == '"') {
            String text = comment.text().strip();
            int opening = text.indexOf('"');
            if (text.lastIndexOf('"') == opening) {
                throw comment.fault("a quotation mark is never closed");
            }
            listed.add(Entities.decode(text.substring(opening + 1, text.lastIndexOf('"'))));
        }
    }

    /** Returns the names in the comments, or the format's own if there are none. */
    Names orElse(Names own, int vertices, Input input) {
        if (markerLine == 0 || counted != null) {
            return counted != null ? counted : own;
        }
        if (listed.size() != vertices || new HashSet<>(listed).size() != vertices) {
            throw input.fault(
                    markerLine, "the comments do not give each of the " + vertices + " vertices its own name");
        }
        return Names.listed(listed);
    }
}
