package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.steps.Machine;
import java.util.function.Function;

/** Runs the engine for tests, and checks each answer. */
final class PathRuns {
    private PathRuns() {}

    static PathOptions by(PathAlgorithm algorithm) {
        return PathOptions.defaults().withAlgorithm(algorithm);
    }

    static Function<Machine, PathSet> job(CsrGraph graph, PathOptions options, long seed) {
        return machine -> PathSets.ordered(machine, PathSets.choose(machine, graph, options, seed));
    }

    static PathSet everywhere(CsrGraph graph, PathOptions options) {
        return checked(graph, options, Machines.agreed(job(graph, options, 1)));
    }

    static PathSet onCpu(CsrGraph graph, PathOptions options, long seed) {
        return checked(graph, options, Machines.onCpu(job(graph, options, seed)));
    }

    static int rounds(CsrGraph graph, PathAlgorithm algorithm) {
        return Machines.onCpu(machine -> {
            checked(graph, by(algorithm), job(graph, by(algorithm), 1).apply(machine));
            return Backend.of(machine).meter().rounds();
        });
    }

    static PathSet checked(CsrGraph graph, PathOptions options, PathSet answer) {
        PathSetChecker.check(graph, answer, options);
        return answer;
    }
}
