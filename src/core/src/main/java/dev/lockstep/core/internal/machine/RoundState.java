package dev.lockstep.core.internal.machine;

/** What is left to do as a round starts. A figure that means nothing to an algorithm is {@link #NONE}. */
public record RoundState(long liveVertices, long liveEdges, long potential) {
    public static final long NONE = -1;
}
