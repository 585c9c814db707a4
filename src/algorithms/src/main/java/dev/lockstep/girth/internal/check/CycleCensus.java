package dev.lockstep.girth.internal.check;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Parity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The checker's own way to find cycles: list the simple paths from a vertex that can still return in time, then delete
 * the vertex and whatever that leaves dangling. All calls share one supply of steps.
 */
final class CycleCensus {
    private static final long FAR = Long.MAX_VALUE;

    /** A queued vertex costs about as much as so many arcs. */
    private static final int QUEUE_STEPS = 10;

    private final Csr out;
    private final Csr in;
    private final boolean directed;
    private final Parity parity;
    private final long fewestEdges;
    private final long[] back;
    private final boolean[] onPath;
    private final IntArrayList measured = new IntArrayList();
    private final Core core;
    private final boolean allEven;
    private long steps;
    private long lastLength;
    private int lastRoot;

    private record Entry(long distance, int vertex) {}

    CycleCensus(CsrGraph graph, Parity parity, long steps) {
        this.out = graph.out();
        this.in = graph.in();
        this.directed = graph.isDirected();
        this.parity = parity;
        this.steps = steps;
        fewestEdges = directed ? 2 : 3;
        back = new long[out.rows()];
        Arrays.fill(back, FAR);
        onPath = new boolean[out.rows()];
        core = new Core();
        allEven = hasTwoColouring();
    }

    static boolean allows(Parity parity, long length) {
        return parity != (length % 2 == 0 ? Parity.ODD : Parity.EVEN);
    }

    /** Returns whether no call has been cut short. */
    boolean isComplete() {
        return steps >= 0;
    }

    long lastLength() {
        return lastLength;
    }

    int lastRoot() {
        return lastRoot;
    }

    /** Counts the cycles up to a length until there are {@code enough}, through a vertex unless that is negative. */
    long count(int through, long longest, long enough) {
        boolean oddIsOut = allEven || parity == Parity.EVEN;
        long limit = (longest % 2 == 0 ? parity == Parity.ODD : oddIsOut) ? longest - 1 : longest;
        if (limit < fewestEdges || (allEven && parity == Parity.ODD)) {
            return 0;
        }
        if (through >= 0) {
            return core.has(through) ? countFrom(through, limit, enough, core) : 0;
        }
        Core left = new Core();
        long count = 0;
        for (int leastDegree = Integer.highestOneBit(out.maxDegree()); leastDegree > 0; leastDegree /= 2) {
            for (int root = 0; root < out.rows() && count < enough && isComplete(); root++) {
                if (left.has(root) && out.degree(root) >= leastDegree) {
                    count += countFrom(root, limit, enough - count, left);
                    left.delete(root);
                }
            }
        }
        return count;
    }

    private long countFrom(int root, long limit, long enough, Core left) {
        // An undirected cycle stays within half its length of each of its vertices.
        measureWayBack(root, directed ? limit : limit / 2, left);
        IntArrayList path = IntArrayList.of(root);
        IntArrayList arcs = IntArrayList.of(out.offsets()[root]);
        long length = 0;
        long count = 0;
        while (!path.isEmpty()) {
            int tip = path.topInt();
            int arc = arcs.popInt();
            Interrupts.check();
            if (arc == out.offsets()[tip + 1] || count == enough || --steps < 0) {
                onPath[path.popInt()] = false;
                length -= arcs.isEmpty() ? 0 : weight(out, arcs.topInt() - 1);
                continue;
            }
            arcs.push(arc + 1);
            int next = out.targets()[arc];
            long longer = length + weight(out, arc);
            if (onPath[next] || back[next] > limit - longer) {
                continue;
            }
            if (next != root) {
                onPath[next] = true;
                path.push(next);
                arcs.push(out.offsets()[next]);
                length = longer;
            } else if (allows(parity, longer) && (directed || path.getInt(1) < tip)) {
                lastLength = longer;
                lastRoot = root;
                count++;
            }
        }
        return count;
    }

    private void measureWayBack(int root, long radius, Core left) {
        measured.forEach(vertex -> back[vertex] = FAR);
        measured.clear();
        PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingLong(Entry::distance));
        measured.add(root);
        back[root] = 0;
        queue.add(new Entry(0, root));
        while (!queue.isEmpty() && queue.peek().distance() < radius && isComplete()) {
            Entry entry = queue.remove();
            int vertex = entry.vertex();
            for (int arc = in.offsets()[vertex];
                    arc < in.offsets()[vertex + 1] && entry.distance() == back[vertex];
                    arc++) {
                int before = in.targets()[arc];
                long distance = entry.distance() + weight(in, arc);
                steps--;
                Interrupts.check();
                if (distance <= radius && distance < back[before] && left.has(before)) {
                    measured.add(before);
                    back[before] = distance;
                    queue.add(new Entry(distance, before));
                    steps -= QUEUE_STEPS;
                }
            }
        }
    }

    /** Returns whether exactly the odd edges join different colours, which leaves no room for an odd cycle. */
    private boolean hasTwoColouring() {
        byte[] colour = new byte[out.rows()];
        IntArrayList stack = new IntArrayList();
        for (int start = 0; start < colour.length; start++) {
            if (colour[start] == 0) {
                colour[start] = 1;
                stack.push(start);
            }
            while (!stack.isEmpty()) {
                int vertex = stack.popInt();
                if (!colourAround(out, vertex, colour, stack)
                        || (directed && !colourAround(in, vertex, colour, stack))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean colourAround(Csr rows, int vertex, byte[] colour, IntArrayList stack) {
        for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1]; arc++) {
            int other = rows.targets()[arc];
            int wanted = weight(rows, arc) % 2 == 0 ? colour[vertex] : -colour[vertex];
            if (colour[other] == 0) {
                colour[other] = (byte) wanted;
                stack.push(other);
            } else if (colour[other] != wanted) {
                return false;
            }
        }
        return true;
    }

    private static long weight(Csr rows, int arc) {
        long[] weights = rows.weights();
        return weights == null ? 1 : weights[arc];
    }

    /** The vertices that still have enough arcs leading in to lie on a cycle. */
    private final class Core {
        private final int needed = directed ? 1 : 2;
        private final int[] arcsIn = new int[out.rows()];
        private final boolean[] deleted = new boolean[out.rows()];
        private final IntArrayList dangling = new IntArrayList();

        Core() {
            Arrays.setAll(arcsIn, in::degree);
            for (int vertex = 0; vertex < arcsIn.length; vertex++) {
                if (has(vertex) && arcsIn[vertex] < needed) {
                    delete(vertex);
                }
            }
        }

        boolean has(int vertex) {
            return !deleted[vertex];
        }

        void delete(int first) {
            deleted[first] = true;
            dangling.push(first);
            while (!dangling.isEmpty()) {
                int vertex = dangling.popInt();
                for (int arc = out.offsets()[vertex]; arc < out.offsets()[vertex + 1]; arc++) {
                    int other = out.targets()[arc];
                    if (has(other) && --arcsIn[other] < needed) {
                        deleted[other] = true;
                        dangling.push(other);
                    }
                }
            }
        }
    }
}
