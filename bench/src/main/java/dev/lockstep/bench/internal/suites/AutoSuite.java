package dev.lockstep.bench.internal.suites;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Whether {@code auto} takes the quicker CPU machine, on each side of the size at which it changes over. */
public final class AutoSuite implements Suite {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double WITHIN_A_FIFTH = 1 / 1.2;

    /** The graph is a network's name, or the arguments of {@code lockstep generate}. */
    private record Case(String command, String graph) {}

    private static final List<Case> CASES = List.of(
            new Case("paths", "rmat 12 16"),
            new Case("paths", "rmat 20 16"),
            new Case("cycles --length 3", "rmat 16 16"),
            new Case("cycles --length 4", "rmat 18 16"),
            new Case("distances", "regular 5000 8"),
            new Case("distances", "regular 60000 8"),
            new Case("paths", "FLA"),
            new Case("cycles --length 3", "twitter-circles"),
            new Case("cycles --length 4", "cnr-2000"));

    @Override
    public void run(Bench bench) throws Exception {
        if (!bench.devices().equals(List.of("opencl", "cpu"))) {
            bench.skip("the choice of auto is measured only with an OpenCL CPU device and no GPU");
            return;
        }
        for (Case job : CASES) {
            if (!Inputs.NETWORKS.contains(job.graph) || bench.networks().contains(job.graph)) {
                bench.part(job.command + " " + job.graph, () -> compare(bench, job, file(bench.inputs(), job.graph)));
            }
        }
    }

    private static void compare(Bench bench, Case job, Path file) throws Exception {
        // A first run that compiles would lead to too few planned runs.
        run(job, file, "opencl");
        try (SideBySide sideBySide = bench.sideBySide()) {
            SideBySide.Entry<JsonNode> cpu = sideBySide.enter(() -> run(job, file, "cpu"));
            SideBySide.Entry<JsonNode> openCl = sideBySide.enter(() -> run(job, file, "opencl"));
            SideBySide.Entry<JsonNode> auto = sideBySide.enter(() -> run(job, file, "auto"));
            sideBySide.run();
            JsonNode result = auto.answer().get("result");
            bench.agree(job.command, result, cpu.answer().get("result"));
            bench.agree(job.command, result, openCl.answer().get("result"));
            Timing better = cpu.timing().median() < openCl.timing().median() ? cpu.timing() : openCl.timing();
            Timing chosen =
                    auto.timing().named("auto (" + auto.answer().get("device").asText() + ")");
            bench.comparePhases(job.command, job.graph, chosen, better, WITHIN_A_FIFTH);
        }
    }

    private static Path file(Inputs inputs, String graph) throws Exception {
        return Inputs.NETWORKS.contains(graph)
                ? inputs.original(graph)
                : inputs.cached(
                        graph.replace(' ', '-') + ".bin",
                        file -> launch("generate " + graph + " --to binary -o", file));
    }

    private static Bench.Timed<JsonNode> run(Case job, Path file, String device) throws Exception {
        String options = job.command + " --json --summary --threads " + Bench.THREADS + " --device " + device;
        JsonNode record = JSON.readTree(launch(options, file));
        JsonNode seconds = record.get("seconds");
        return new Bench.Timed<>(
                record,
                Timing.of(
                        device,
                        seconds.get("setup").asDouble() + seconds.get("compute").asDouble()));
    }

    private static String launch(String words, Path file) throws IOException, InterruptedException {
        return Programs.run(Programs.command(Bench.launcher(), words, file, "--quiet"))
                .output();
    }
}
