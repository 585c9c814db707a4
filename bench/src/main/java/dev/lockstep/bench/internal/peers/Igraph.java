package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Reported;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Runs a job of bench/peers/igraph_jobs.py. */
public final class Igraph {
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private Igraph() {}

    public static Optional<Reported<Long>> run(Bench bench, String job, Graph graph) throws Exception {
        try {
            Programs.run(Programs.command(PYTHON, "-c", "import igraph"));
        } catch (IOException missing) {
            bench.skip("igraph for " + PYTHON + " was not found");
            return Optional.empty();
        }
        Path edges = Inputs.writeText(CsrGraph.of(graph).out(), bench.inputs().file("igraph.el"));
        return Optional.of(bench.program(
                "igraph",
                Programs.command(PYTHON, "", Bench.root().resolve("bench/peers/igraph_jobs.py"), job, edges),
                outcome -> outcome.count("answer (\\d+)"),
                outcome -> outcome.figure("seconds (\\S+)")));
    }
}
