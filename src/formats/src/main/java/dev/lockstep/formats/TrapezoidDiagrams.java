package dev.lockstep.formats;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.trapezoids.DiagramReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads trapezoid diagrams from text files, plain or compressed. Coordinates are compared exactly, however many digits
 * they have. An unreadable or malformed file is a {@link dev.lockstep.core.BadInputException}.
 */
public final class TrapezoidDiagrams {
    /** What a file holds. A row may start with a name, and a header may come before the rows. */
    public enum Layout {
        /** Whichever of the others the first row suggests. */
        AUTO,
        /** Rows of {@code a b c d}. */
        TRAPEZOIDS,
        /** Rows of {@code left right}. */
        INTERVALS,
        /** Distinct integers, whose inversions are the edges. */
        PERMUTATION,
        /** Each line's corners from left to right, such as {@code a2 a1 b1 b2} and {@code c1 d1 c2 d2}. */
        CORNERS,
        /** BED, bedGraph and the peak formats: half-open intervals, which meet only on one chromosome. */
        BED,
        /** GFF and GTF: closed intervals, which meet only on one chromosome. */
        GFF
    }

    private TrapezoidDiagrams() {}

    /** Reads a file whose layout its content shows. */
    public static TrapezoidDiagram read(Path file) {
        return read(file, Layout.AUTO, note -> {});
    }

    /** Reads a file, passing on remarks such as that a line was taken for a header. */
    public static TrapezoidDiagram read(Path file, Layout layout, Consumer<String> notes) {
        return read(file, layout, List.of(), notes);
    }

    /**
     * Reads some columns of a table, each named by its title or its position from 1: an interval's two ends or a
     * trapezoid's four corners, after an optional column of names. With no columns, they are recognised.
     *
     * @throws IllegalArgumentException if their number does not suit the layout
     */
    public static TrapezoidDiagram read(Path file, Layout layout, List<String> columns, Consumer<String> notes) {
        try (Input input = Input.open(file, null)) {
            return DiagramReader.read(input, layout, columns, notes);
        }
    }
}
