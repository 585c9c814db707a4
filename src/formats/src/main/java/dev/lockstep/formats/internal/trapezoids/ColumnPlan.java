package dev.lockstep.formats.internal.trapezoids;

/**
 * Where a table keeps its intervals or trapezoids. Columns count from 0, and are -1 where there is none.
 *
 * @param corners the two ends of an interval, or the four corners of a trapezoid
 * @param byLength whether the second column is the interval's length
 * @param halfOpen whether an interval leaves out its right end
 */
record ColumnPlan(Rows rows, int[] corners, boolean byLength, int chromosome, int name, boolean halfOpen) {
    /**
     * How the file divides into rows.
     *
     * @param width the cells of a row, or 0 if their number may vary
     * @param untilFasta whether sequences may follow the rows, as in GFF
     */
    record Rows(long headerLine, byte separator, int width, boolean untilFasta) {}
}
