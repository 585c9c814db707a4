package dev.lockstep.formats.internal.io;

import dev.lockstep.formats.Format;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a file's name says of its content. */
public final class FileNames {
    static final List<String> COMPRESSED = List.of("gz", "bz2", "xz", "zst");

    /** Blocked gzip, which is read as any gzip is, but not written. */
    static final String BLOCKED_GZIP = "bgz";

    private FileNames() {}

    /** Returns the format that the extension stands for, looking past that of a compression. */
    public static Optional<Format> format(String name) {
        return Format.find(formatExtension(name));
    }

    /** Returns the extension before that of a compression, in lower case, or nothing. */
    public static String formatExtension(String name) {
        String last = extension(name);
        boolean compressed = COMPRESSED.contains(last) || last.equals(BLOCKED_GZIP);
        return compressed ? extension(name.substring(0, name.lastIndexOf('.'))) : last;
    }

    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
