package dev.lockstep.core.internal.graph;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Compressed sparse rows: row {@code v} is {@code targets[offsets[v]]} up to {@code targets[offsets[v + 1]]}, strictly
 * increasing and without {@code v}. {@code targets} and {@code weights} may be longer than the rows need, so that a
 * builder need not copy them. Nobody changes the arrays. Weights count units of 10^-{@code scale}.
 */
public record Csr(int[] offsets, int[] targets, long @Nullable [] weights, int scale) {
    /** All weights of a simple path or cycle add up to less than this, so a few such sums still fit 64 bits. */
    public static final long WEIGHT_SUM_LIMIT = 1L << 60;

    public Csr(int[] offsets, int[] targets, long @Nullable [] weights) {
        this(offsets, targets, weights, 0);
    }

    public int rows() {
        return offsets.length - 1;
    }

    public int arcs() {
        return offsets[rows()];
    }

    public int degree(int row) {
        return offsets[row + 1] - offsets[row];
    }

    public int maxDegree() {
        int max = 0;
        for (int row = 0; row < rows(); row++) {
            max = Math.max(max, degree(row));
        }
        return max;
    }

    /** Returns the arc's position in {@code targets}, or a negative number if there is none. */
    public int find(int from, int to) {
        return Arrays.binarySearch(targets, offsets[from], offsets[from + 1], to);
    }

    /** Returns the same arcs, grouped by head. */
    public Csr transposed() {
        int[] starts = new int[offsets.length];
        for (int row = 0; row < rows(); row++) {
            Interrupts.check();
            for (int arc = offsets[row]; arc < offsets[row + 1]; arc++) {
                starts[targets[arc] + 1]++;
            }
        }
        for (int row = 0; row < rows(); row++) {
            starts[row + 1] += starts[row];
        }
        int[] next = starts.clone();
        int[] tails = new int[arcs()];
        long[] moved = weights == null ? null : new long[arcs()];
        for (int row = 0; row < rows(); row++) {
            Interrupts.check();
            for (int arc = offsets[row]; arc < offsets[row + 1]; arc++) {
                int place = next[targets[arc]]++;
                tails[place] = row;
                if (moved != null && weights != null) {
                    moved[place] = weights[arc];
                }
            }
        }
        return new Csr(starts, tails, moved, scale);
    }

    public DeviceGraph upload(Machine machine) {
        return new DeviceGraph(rows(), arcs(), machine.upload(offsets()), machine.upload(targets(), arcs()));
    }
}
