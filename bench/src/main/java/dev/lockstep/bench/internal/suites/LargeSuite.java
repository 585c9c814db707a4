package dev.lockstep.bench.internal.suites;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public final class LargeSuite implements Suite {
    @Override
    public String title() {
        return "Slower algorithms on large inputs";
    }

    @Override
    public String method() {
        return """
                One whole process each, from a text file, with `--verify`. The simulator's graph is uniform, with 250,000
                vertices and a million edges.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        if (bench.wants("simulator")) {
            Path file = bench.inputs().file("million.txt");
            Programs.run(Bench.launcher(), "generate", "uniform", "250000", "1000000", "-o", file.toString());
            for (String algorithm : List.of("fast", "random")) {
                Timing run = once(file, "paths", "--algorithm", algorithm, "--device", "simulator");
                bench.limit("time of `paths --algorithm " + algorithm + "` on the simulator", run.best(), 60, "s");
                bench.limit("its resident memory", (double) run.peakBytes() / 1e9, 4, "GB");
            }
        }
        for (String name : Inputs.GRAPHS) {
            for (String command : List.of(
                    "paths --algorithm random",
                    "matching --algorithm random",
                    "independent-set --algorithm random",
                    "linear-forest --algorithm random",
                    "planar-subgraph")) {
                if (bench.wants(command + " " + name)) {
                    bench.compare(
                            "`" + command + "`",
                            name,
                            once(bench.inputs().text(name), command.split(" ", -1)),
                            null,
                            0);
                }
            }
        }
    }

    private static Timing once(Path file, String... command) throws Exception {
        List<String> line = new ArrayList<>(List.of(Bench.launcher()));
        line.addAll(List.of(command));
        line.addAll(List.of("--verify", "--summary", "--json", "--quiet", file.toString()));
        Programs.Outcome run = Programs.run(Map.of(), line);
        return new Timing(
                new ObjectMapper().readTree(run.output()).get("device").asText(),
                new double[] {run.seconds()},
                run.peakBytes());
    }
}
