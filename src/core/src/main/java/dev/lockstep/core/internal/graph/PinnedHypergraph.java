package dev.lockstep.core.internal.graph;

import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.ResourceLimitException;
import java.util.Arrays;
import java.util.Objects;

/** The one implementation of {@link Hypergraph}: {@link #PINS} cells an edge, increasing, with -1 in unused ones. */
public final class PinnedHypergraph implements Hypergraph {
    public static final int PINS = 3;

    private static final int MOST_EDGES = 1 << 29;

    private final int vertices;
    private final int firstName;
    private final int[] pins;

    private PinnedHypergraph(int vertices, int firstName, int[] pins) {
        this.vertices = vertices;
        this.firstName = firstName;
        this.pins = pins;
    }

    public static PinnedHypergraph of(Hypergraph hypergraph) {
        if (hypergraph instanceof PinnedHypergraph pinned) {
            return pinned;
        }
        throw new IllegalArgumentException("a hypergraph must come from a Lockstep reader or Hypergraph.of");
    }

    /** Nobody changes the array. */
    public int[] pins() {
        return pins;
    }

    @Override
    public int vertexCount() {
        return vertices;
    }

    @Override
    public int edgeCount() {
        return pins.length / PINS;
    }

    @Override
    public int[] edge(int index) {
        int first = PINS * Objects.checkIndex(index, edgeCount());
        int stop = first + PINS;
        while (pins[stop - 1] < 0) {
            stop--;
        }
        return Arrays.copyOfRange(pins, first, stop);
    }

    @Override
    public String name(int vertex) {
        return Integer.toString(firstName + Objects.checkIndex(vertex, vertices));
    }

    @Override
    public String toString() {
        return vertices + " vertices, " + edgeCount() + " hyperedges";
    }

    /** Collects edges among vertices that are named by counting from {@code firstName}. */
    public static final class Builder {
        private final int vertices;
        private final int firstName;
        private int[] pins = new int[PINS];
        private int used;

        public Builder(int vertices, int firstName) {
            if (vertices < 0) {
                throw new IllegalArgumentException("a hypergraph cannot have " + vertices + " vertices");
            }
            this.vertices = vertices;
            this.firstName = firstName;
        }

        /** Adds the edge of the array's first vertices, or throws {@link IllegalArgumentException}. */
        public void edge(int[] members, int count) {
            int[] set = Arrays.copyOf(members, count);
            Arrays.sort(set);
            int size = 0;
            for (int vertex : set) {
                if (vertex < 0 || vertex >= vertices) {
                    throw new IllegalArgumentException(
                            "there is no vertex " + ((long) vertex + firstName) + " among " + vertices);
                }
                if (size == 0 || set[size - 1] != vertex) {
                    set[size++] = vertex;
                }
            }
            if (size == 0 || size > PINS) {
                throw new IllegalArgumentException("a hyperedge has " + size + " vertices, but must have 1 to " + PINS);
            }
            if (used == PINS * MOST_EDGES) {
                throw new ResourceLimitException("a hypergraph can have at most " + MOST_EDGES + " hyperedges");
            }
            if (used == pins.length) {
                pins = Arrays.copyOf(pins, 2 * used);
            }
            for (int pin = 0; pin < PINS; pin++) {
                pins[used++] = pin < size ? set[pin] : -1;
            }
        }

        public PinnedHypergraph build() {
            return new PinnedHypergraph(vertices, firstName, Arrays.copyOf(pins, used));
        }
    }
}
