package dev.lockstep.bench.internal.report;

import java.util.List;

/** A line of one of the page's tables: a comparison of two times, or a figure with a limit. */
public record PrintedRow(String line) {
    /** Ends the target's cell if it was missed. */
    public static final String MISSED = ": **missed**";

    private static final int CELLS_OF_A_COMPARISON = 9;

    boolean isComparison() {
        return cells().size() == CELLS_OF_A_COMPARISON;
    }

    /** Returns what was measured: a job on an input, or a figure. */
    String subject() {
        return isComparison() ? cells().get(0) + ", " + cells().get(1) : cells().get(0);
    }

    String ours() {
        return cells().get(2);
    }

    /** Returns the other side without its memory, or an empty text. */
    String peer() {
        return cells().get(5).replaceFirst(" \\([0-9.]+ [a-zA-Z]+\\)$", "");
    }

    double speedUp() {
        return leadingNumber(cells().get(7));
    }

    /** Returns the least acceptable speed-up, or 0 if there is none. */
    double target() {
        return leadingNumber(cells().get(8));
    }

    boolean missed() {
        return line.contains(MISSED);
    }

    /** Whether the other side is not Lockstep itself, on another device or with another algorithm. */
    boolean isAgainstPeer() {
        return isComparison()
                && !peer().isEmpty()
                && !peer().matches("(?i).*\\b(gpu|opencl|cpu|auto|simulator|fast)\\b.*");
    }

    private List<String> cells() {
        return List.of(line.substring(1, line.length() - 1).strip().split(" *\\| *", -1));
    }

    private static double leadingNumber(String cell) {
        return cell.isEmpty() ? 0 : Double.parseDouble(cell.replaceFirst("[ :].*", ""));
    }
}
