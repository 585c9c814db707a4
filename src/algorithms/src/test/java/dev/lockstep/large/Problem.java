package dev.lockstep.large;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.forests.internal.LinearForestChecker;
import dev.lockstep.forests.internal.LinearForests;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.independent.internal.IndependentSetChecker;
import dev.lockstep.independent.internal.IndependentSets;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathSetChecker;
import dev.lockstep.paths.internal.PathSets;
import dev.lockstep.steps.Machine;

/** The problems that {@code large} solves, behind one face. */
enum Problem {
    PATHS(Integer.MAX_VALUE),
    SHORT_PATHS(2),
    MATCHING(1),
    INDEPENDENT_SET(0),
    LINEAR_FOREST(0);

    record Answer(Object found, int size, UpperBound bound) {}

    private final int maxLength;

    Problem(int maxLength) {
        this.maxLength = maxLength;
    }

    /** Returns an answer that the checker has accepted. A digraph's matching is a path set of single arcs. */
    Answer solve(Machine machine, CsrGraph graph, long seed) {
        Answer answer;
        if (this == INDEPENDENT_SET) {
            IndependentSet set = IndependentSets.find(machine, graph, IndependentSetAlgorithm.LARGE, seed);
            answer = new Answer(set, set.size(), set.upperBound().orElseThrow());
        } else if (this == LINEAR_FOREST) {
            LinearForest forest = LinearForests.find(machine, graph, LinearForestAlgorithm.LARGE, seed);
            answer = new Answer(forest, forest.size(), forest.upperBound().orElseThrow());
        } else if (this == MATCHING && !graph.isDirected()) {
            Matching pairs = PathSets.match(machine, graph, MatchingAlgorithm.LARGE, seed);
            answer = new Answer(pairs, pairs.size(), pairs.upperBound().orElseThrow());
        } else {
            PathSet paths = PathSets.ordered(machine, PathSets.choose(machine, graph, options(), seed));
            answer = new Answer(paths, paths.size(), paths.upperBound().orElseThrow());
        }
        check(graph, answer.found(), answer.bound());
        return answer;
    }

    void check(CsrGraph graph, Object found, UpperBound bound) {
        if (found instanceof IndependentSet set) {
            IndependentSetChecker.check(graph, set.withUpperBound(bound));
        } else if (found instanceof LinearForest forest) {
            LinearForestChecker.check(graph, forest.withUpperBound(bound));
        } else if (found instanceof Matching pairs) {
            PathSetChecker.check(graph, pairs.withUpperBound(bound));
        } else {
            PathSetChecker.check(graph, ((PathSet) found).withUpperBound(bound), options());
        }
    }

    int optimum(CsrGraph graph) {
        return maxLength > 0
                ? Optima.pathSet(graph, maxLength)
                : this == INDEPENDENT_SET ? Optima.independentSet(graph) : Optima.linearForest(graph);
    }

    boolean choosesEdges() {
        return maxLength > 0;
    }

    private PathOptions options() {
        PathOptions options = PathOptions.defaults().withAlgorithm(PathAlgorithm.LARGE);
        return this == PATHS ? options : options.withMaxLength(maxLength);
    }
}
