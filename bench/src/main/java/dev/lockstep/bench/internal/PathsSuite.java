package dev.lockstep.bench.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.paths.PathOptions;

final class PathsSuite implements Suite {
    @Override
    public String title() {
        return "Path sets";
    }

    @Override
    public String method() {
        return "Compute seconds.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : Inputs.GRAPHS) {
            if (bench.wants(name)) {
                CsrGraph graph = Inputs.graph(name);
                GreedyPaths greedy = new GreedyPaths(graph.out());
                Bench.Timed<Integer> loop = bench.clock("greedy loop", greedy::choose);
                for (String device : bench.devices()) {
                    Bench.Timed<Integer> ours = bench.compute(
                            device,
                            Bench.THREADS,
                            lockstep -> lockstep.maximalPathSetSize(graph, PathOptions.defaults()));
                    bench.compare(
                            "choose the edges", name, ours.timing(), loop.timing(), device.equals("cpu") ? 0 : 0.5);
                }
            }
        }
    }
}
