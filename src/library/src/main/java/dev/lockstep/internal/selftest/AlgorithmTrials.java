package dev.lockstep.internal.selftest;

import dev.lockstep.Lockstep;
import dev.lockstep.core.Graph;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.strings.SuperstringOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Each problem's default algorithm, {@code large}, and the other steps that have a group form. The papers' algorithms are left
 * out: they have many more kernels, and a driver could not compile them all in a minute.
 */
final class AlgorithmTrials {
    private AlgorithmTrials() {}

    static List<Trial> all() {
        GraphGenerator generator = GraphGenerator.seeded(0);
        Graph skewed = generator.rmat(11, 8);
        Graph small = generator.rmat(8, 6);
        Graph cubic = generator.regular(400, 3);
        Graph tiny = generator.regular(70, 3);
        Graph hubs = generator.completeBipartite(3, 200);
        Graph weighted = weightedDigraph(small);
        StringSet reads = reads();
        TrapezoidDiagram intervals = intervals();
        return List.of(
                trial("paths", lockstep -> lockstep.maximalPathSet(skewed)),
                trial("matching", lockstep -> lockstep.maximalMatching(skewed)),
                trial("independent-set", lockstep -> lockstep.maximalIndependentSet(skewed)),
                trial("linear-forest", lockstep -> lockstep.maximalLinearForest(skewed)),
                trial("large paths", lockstep -> {
                    PathSet paths = lockstep.maximalPathSet(
                            small, PathOptions.defaults().withAlgorithm(PathAlgorithm.LARGE));
                    return List.of(paths, paths.upperBound());
                }),
                trial("large matching", lockstep -> {
                    Matching pairs = lockstep.maximalMatching(cubic, MatchingAlgorithm.LARGE);
                    return List.of(pairs, pairs.upperBound());
                }),
                trial("large set", lockstep -> {
                    IndependentSet set = lockstep.maximalIndependentSet(small, IndependentSetAlgorithm.LARGE);
                    return List.of(set, set.upperBound());
                }),
                trial("large forest", lockstep -> {
                    LinearForest forest = lockstep.maximalLinearForest(small, LinearForestAlgorithm.LARGE);
                    return List.of(forest, forest.upperBound());
                }),
                trial("planar-subgraph", lockstep -> lockstep.planarSubgraph(small)),
                trial(
                        "girth",
                        lockstep ->
                                lockstep.girth(cubic, GirthOptions.defaults().withCount(true))),
                trial(
                        "girth beside hubs",
                        lockstep -> lockstep.girth(hubs, GirthOptions.defaults().withCount(true))),
                trial("triangles", lockstep -> lockstep.countCycles(small, 3)),
                trial("4-cycles", lockstep -> lockstep.countCycles(small, 4)),
                trial("cycle spectrum", lockstep -> lockstep.cycleSpectrum(tiny, SpectrumOptions.upTo(10))),
                trial("distances", lockstep -> lockstep.distances(cubic)),
                trial("weighted digraph", lockstep -> lockstep.distances(weighted)),
                trial("matrix product", lockstep -> lockstep.distances(tiny, DistanceAlgorithm.MATRIX)),
                trial("diameter", lockstep -> lockstep.diameter(skewed)),
                trial("weighted diameter", lockstep -> lockstep.diameter(weighted)),
                trial("superstring", lockstep -> lockstep.superstring(reads)),
                trial(
                        "k-mers",
                        lockstep -> lockstep.maskedSuperstring(
                                reads, 9, SuperstringOptions.defaults().withMinCount(2))),
                trial("trapezoid-forest", lockstep -> lockstep.spanningForest(intervals)));
    }

    private static Trial trial(String name, Function<Lockstep, Object> job) {
        return new Trial(name, (lockstep, runner) -> new Object[] {job.apply(lockstep)});
    }

    /** The weights need more than 32 bits, which group forms compare in two halves. */
    private static Graph weightedDigraph(Graph graph) {
        Random random = new Random(0);
        Graph.Builder builder = Graph.directed();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int neighbour : graph.neighbours(vertex)) {
                builder.edge(vertex, neighbour, 1 + random.nextLong(1L << 34));
            }
        }
        return builder.build();
    }

    private static StringSet reads() {
        StringBuilder genome = new StringBuilder();
        Random random = new Random(0);
        random.ints(1500, 0, 4).forEach(base -> genome.append("ACGT".charAt(base)));
        List<String> reads = new ArrayList<>();
        random.ints(150, 0, genome.length() - 24).forEach(from -> reads.add(genome.substring(from, from + 24)));
        return StringSet.of(reads);
    }

    private static TrapezoidDiagram intervals() {
        Random random = new Random(0);
        long[] left = random.longs(1500, 0, 30_000).toArray();
        long[] right = left.clone();
        for (int i = 0; i < right.length; i++) {
            right[i] += random.nextInt(100);
        }
        return TrapezoidDiagram.ofIntervals(left, right);
    }
}
