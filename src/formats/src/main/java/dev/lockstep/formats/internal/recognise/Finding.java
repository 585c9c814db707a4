package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of evidence says of some rows: the format, or null if they are a table still; the options that read
 * them rightly; and what to tell the user, which is the refusal if the evidence leaves a doubt.
 */
record Finding(Strength strength, @Nullable Format format, ReadOptions options, String message) {
    enum Strength {
        /** The rows are read as edges, with a note. */
        HINT,
        /** The rows are hardly edges, but only the user knows what they are. */
        DOUBT,
        /** The values make one reading by far the likeliest. */
        LIKELY,
        /** The layout admits no other reading. */
        CERTAIN
    }
}
