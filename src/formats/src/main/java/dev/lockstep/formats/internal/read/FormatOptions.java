package dev.lockstep.formats.internal.read;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;

/** Keeps an option from being ignored in silence by a format that has no use for it. */
final class FormatOptions {
    private FormatOptions() {}

    static void check(Input input, ReadOptions options, Format format, boolean inArchive) {
        boolean array = format == Format.MATRIX || format == Format.NPY || format == Format.NPZ || format == Format.MAT;
        boolean table = format == Format.EDGE_LIST || format == Format.CSV || format == Format.TSV;
        boolean code = format == Format.ALIST || format == Format.QC || format == Format.CHECK_LIST;
        boolean list = format == Format.ADJACENCY_LIST || format == Format.SIF || format == Format.EDGE_INDEX;
        boolean sparse = table || format == Format.MATRIX_MARKET;
        if (options.lift().isPresent() && !array && format != Format.QC) {
            throw input.fault(0, "is read as " + format + ", not as a matrix of shifts; leave out --lift");
        }
        if (options.bipartite() && !(array || sparse || code || list)) {
            throw input.fault(0, "is read as " + format + ", which has one set of vertices; leave out --bipartite");
        }
        if (options.member().isPresent() && !inArchive && format != Format.MAT) {
            throw input.fault(0, "is read as " + format + ", which has no members; leave out --member");
        }
        if (options.dropZeros() && !(array || sparse || code)) {
            input.note(0, "--drop-zeros applies to matrices and tables, not to " + format);
        }
    }
}
