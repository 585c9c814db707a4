package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Reported;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.core.internal.graph.Csr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs other programs that count triangles or 4-cycles of a benchmark graph. A missing program gives no runs. */
public final class CycleCounters {
    /** What GAP's {@code tc -a} and the driver of Bader's counters print. */
    public static final String TRIANGLES = "(\\d+) triangles";

    /** Beside a hub of this degree, the forward algorithm is many times slower unless it orders by degree. */
    private static final int HUB_DEGREE = 10_000;

    private CycleCounters() {}

    public static Optional<Timed<Long>> gap(Bench bench, String graph) throws Exception {
        Optional<Path> tc = bench.peer("gap", "tc");
        Optional<Path> converter = bench.peer("gap", "converter");
        if (tc.isEmpty() || converter.isEmpty()) {
            return Optional.empty();
        }
        Inputs inputs = bench.inputs();
        Path binary = inputs.cached(
                graph + ".sg",
                to -> Programs.run(Programs.command(converter.get(), "-s -f", inputs.text(graph), "-b", to)));
        return Optional.of(bench.program(
                        "GAP",
                        Programs.command(tc.get(), "-n 1 -a -f", binary),
                        outcome -> outcome.count(TRIANGLES),
                        outcome -> outcome.figure("Trial Time:\\s*([0-9.]+)"))
                .computed());
    }

    /** Runs the sequential forward-hash counter, and the quickest parallel one of the same collection. */
    public static List<Timed<Long>> bader(Bench bench, String graph) throws Exception {
        Optional<Path> driver = bench.peer("bader", "count_triangles");
        if (driver.isEmpty()) {
            return List.of();
        }
        Csr arcs = bench.inputs().graph(graph).out();
        Path ecl = bench.inputs().cached(graph + ".egr", to -> PeerFiles.ecl(arcs, to));
        String forward = arcs.maxDegree() < HUB_DEGREE ? "tc_forward_hash" : "tc_forward_hash_degreeOrder";
        List<Timed<Long>> runs = new ArrayList<>();
        for (String counter : List.of(forward, "tc_MapJIK_P")) {
            runs.add(bench.program(
                            "Bader, " + counter,
                            Programs.command(driver.get(), "", ecl, counter),
                            outcome -> outcome.count(TRIANGLES),
                            outcome -> outcome.figure("in (\\S+) s"))
                    .computed());
        }
        return runs;
    }

    /** Counts the 4-cycles of the graph's double cover, in parallel and sequentially, as either may be the quicker. */
    public static List<Reported<Long>> parButterfly(Bench bench, String graph) throws Exception {
        Optional<Path> program = bench.peer("parbutterfly", "BipartiteButterflies");
        if (program.isEmpty()) {
            return List.of();
        }
        Inputs inputs = bench.inputs();
        Path text = inputs.cached(
                graph + ".cover.adj",
                to -> PeerFiles.doubleCoverText(inputs.graph(graph).out(), to));
        List<Reported<Long>> runs = new ArrayList<>();
        for (String form : List.of("BATCHS", "SERIAL")) {
            runs.add(bench.program(
                    "ParButterfly, " + form,
                    Programs.command(program.get(), "-per TOTAL -rankType DEG -r 0 -countType", form, text),
                    outcome -> outcome.count("number of butterflies: (\\d+)"),
                    outcome -> outcome.figure("(?:Par|Serial) : (\\S+)")));
        }
        return runs;
    }
}
