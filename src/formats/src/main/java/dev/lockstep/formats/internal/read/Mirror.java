package dev.lockstep.formats.internal.read;

/** Tells by a checksum whether arcs are listed in both directions. It shapes what is reported, never the graph. */
public final class Mirror {
    private long balance;

    public void add(int from, int to) {
        balance += mix(from, to) - mix(to, from);
    }

    public boolean isSymmetric() {
        return balance == 0;
    }

    /** Where every edge is listed from both ends, the second listing is no repeat. */
    public ReadResult withoutReverses(ReadResult loaded) {
        boolean twice = isSymmetric() && !loaded.graph().isDirected();
        return twice
                ? loaded.withRepeats(
                        Math.max(0, loaded.repeatsMerged() - loaded.graph().edgeCount()) / 2)
                : loaded;
    }

    private static long mix(int from, int to) {
        long bits = ((long) from << 32 ^ to) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 32) * 0xBF58476D1CE4E5B9L;
        return bits ^ bits >>> 29;
    }
}
