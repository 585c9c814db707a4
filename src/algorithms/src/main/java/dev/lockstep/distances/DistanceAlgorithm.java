package dev.lockstep.distances;

/** How to find all-pairs distances. Both give the same answer. */
public enum DistanceAlgorithm {
    /**
     * Breadth-first search from 64 sources at once, or Dijkstra's algorithm if there are weights. Memory is linear in
     * the graph.
     */
    FAST,
    /**
     * Repeated matrix products: O(log² n) time on a CREW PRAM, but O(n³ log n) work and O(n²) memory. A graph whose
     * matrices do not fit is refused.
     */
    MATRIX
}
