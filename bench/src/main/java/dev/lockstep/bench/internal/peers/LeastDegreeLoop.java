package dev.lockstep.bench.internal.peers;

import dev.lockstep.core.internal.graph.Csr;
import java.util.Arrays;

/** Sequential loops that always take a vertex of least remaining degree, from buckets. Each returns only a size. */
public final class LeastDegreeLoop {
    private static final int NONE = -1;

    /** A member's state is 1 more than its neighbours in the forest. */
    private static final int FULL = 3;

    private final int[] offsets;
    private final int[] targets;
    private final int[] degree;
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final boolean[] gone;
    private int least;

    private LeastDegreeLoop(Csr graph) {
        offsets = graph.offsets();
        targets = graph.targets();
        degree = new int[graph.rows()];
        head = new int[graph.maxDegree() + 1];
        next = new int[graph.rows()];
        previous = new int[graph.rows()];
        gone = new boolean[graph.rows()];
        Arrays.fill(head, NONE);
        for (int v = graph.rows() - 1; v >= 0; v--) {
            degree[v] = graph.degree(v);
            link(v);
        }
    }

    public static int independentSet(Csr graph) {
        LeastDegreeLoop loop = new LeastDegreeLoop(graph);
        int members = 0;
        for (int v = loop.first(); v != NONE; v = loop.first()) {
            members++;
            loop.remove(v);
            loop.removeNeighbours(v);
        }
        return members;
    }

    /** The vertex takes the edge to its neighbour of least degree. */
    public static int pathSet(Csr graph) {
        LeastDegreeLoop loop = new LeastDegreeLoop(graph);
        int[] end = new int[graph.rows()];
        Arrays.setAll(end, v -> v);
        int edges = 0;
        for (int x = loop.first(); x != NONE; x = loop.first()) {
            int a = end[x];
            int y = loop.leastNeighbour(x, a);
            if (y == NONE || a != x) {
                loop.remove(x);
            }
            if (y != NONE) {
                edges++;
                int b = end[y];
                end[a] = b;
                end[b] = a;
                if (b != y) {
                    loop.remove(y);
                }
            }
        }
        return edges;
    }

    /** A vertex that a new member crowds out leaves at once, which gives larger forests than waiting for its turn. */
    public static int linearForest(Csr graph) {
        LeastDegreeLoop loop = new LeastDegreeLoop(graph);
        int[] end = new int[graph.rows()];
        byte[] state = new byte[graph.rows()];
        byte[] load = new byte[graph.rows()];
        int members = 0;
        for (int v = loop.first(); v != NONE; v = loop.first()) {
            loop.remove(v);
            members += loop.tryToJoin(v, end, state, load) ? 1 : 0;
        }
        return members;
    }

    private boolean tryToJoin(int v, int[] end, byte[] state, byte[] load) {
        int one = NONE;
        int other = NONE;
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
            if (state[targets[arc]] != 0) {
                other = one;
                one = targets[arc];
            }
        }
        if (other != NONE && end[one] == other) {
            return false;
        }
        int a = one == NONE ? v : end[one];
        int b = other == NONE ? v : end[other];
        end[a] = b;
        end[b] = a;
        state[v] = 1;
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
            if (!gone[targets[arc]] && ++load[targets[arc]] > 2) {
                remove(targets[arc]);
            }
        }
        tie(v, one, state);
        tie(v, other, state);
        return true;
    }

    private void tie(int v, int anchor, byte[] state) {
        if (anchor != NONE && ++state[v] == FULL) {
            removeNeighbours(v);
        }
        if (anchor != NONE && ++state[anchor] == FULL) {
            removeNeighbours(anchor);
        }
    }

    private int leastNeighbour(int v, int except) {
        int best = NONE;
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
            int u = targets[arc];
            if (!gone[u] && u != except && (best == NONE || degree[u] < degree[best])) {
                best = u;
            }
        }
        return best;
    }

    private int first() {
        while (least < head.length && head[least] == NONE) {
            least++;
        }
        return least < head.length ? head[least] : NONE;
    }

    private void removeNeighbours(int v) {
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
            if (!gone[targets[arc]]) {
                remove(targets[arc]);
            }
        }
    }

    private void remove(int v) {
        unlink(v);
        gone[v] = true;
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
            int u = targets[arc];
            if (!gone[u]) {
                unlink(u);
                degree[u]--;
                link(u);
            }
        }
    }

    private void link(int v) {
        int follower = head[degree[v]];
        next[v] = follower;
        previous[v] = NONE;
        if (follower != NONE) {
            previous[follower] = v;
        }
        head[degree[v]] = v;
        least = Math.min(least, degree[v]);
    }

    private void unlink(int v) {
        if (previous[v] == NONE) {
            head[degree[v]] = next[v];
        } else {
            next[previous[v]] = next[v];
        }
        if (next[v] != NONE) {
            previous[next[v]] = previous[v];
        }
    }
}
