package dev.lockstep.spectrum.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every cycle of a small graph up to a length, by plain recursion, each from its lowest vertex. */
final class AllCycles {
    private final CsrGraph graph;
    private final List<List<Integer>> cycles = new ArrayList<>();

    AllCycles(CsrGraph graph, int longest) {
        this.graph = graph;
        for (int first = 0; first < graph.vertexCount(); first++) {
            extend(new ArrayList<>(List.of(first)), longest);
        }
    }

    /** Returns the Tanner graph of a base matrix with random shifts, some of them multiples of a divisor of the size. */
    static CsrGraph liftedCode(long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(7);
        int columns = 2 + random.nextInt(3);
        int rows = 2 + random.nextInt(2);
        int step = size % 2 == 0 && random.nextBoolean() ? size / 2 : 1;
        Graph.Builder builder = Graph.undirected().vertices((columns + rows) * size);
        for (int block = 0; block < rows * columns; block++) {
            for (int sum = new int[] {0, 1, 1, 1, 1, 1, 1, 2}[random.nextInt(8)]; sum > 0; sum--) {
                int shift = step * random.nextInt(size);
                for (int i = 0; i < size; i++) {
                    builder.edge(block % columns * size + (i + shift) % size, (columns + block / columns) * size + i);
                }
            }
        }
        return new CsrGraph(CsrGraph.of(builder.build()).out(), false, SidedNames.ofCode(columns * size))
                .withCirculantSize(size);
    }

    List<List<Integer>> ofLength(int length) {
        return cycles.stream().filter(cycle -> cycle.size() == length).toList();
    }

    SortedMap<Integer, Long> counts() {
        return cycles.stream().collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()));
    }

    long[] perVertex(int length) {
        long[] through = new long[graph.vertexCount()];
        ofLength(length).forEach(cycle -> cycle.forEach(vertex -> through[vertex]++));
        return through;
    }

    SortedMap<Integer, Long> aceHistogram(int length) {
        return ofLength(length).stream().collect(Collectors.groupingBy(this::ace, TreeMap::new, Collectors.counting()));
    }

    int ace(List<Integer> cycle) {
        return cycle.stream()
                .filter(vertex -> graph.name(vertex).startsWith("v"))
                .mapToInt(vertex -> graph.degree(vertex) - 2)
                .sum();
    }

    private void extend(List<Integer> path, int longest) {
        int last = path.get(path.size() - 1);
        for (int next : graph.neighbours(last)) {
            if (next == path.get(0) && path.size() > 2 && path.get(1) < last) {
                cycles.add(List.copyOf(path));
            } else if (next > path.get(0) && path.size() < longest && !path.contains(next)) {
                path.add(next);
                extend(path, longest);
                path.remove(path.size() - 1);
            }
        }
    }
}
