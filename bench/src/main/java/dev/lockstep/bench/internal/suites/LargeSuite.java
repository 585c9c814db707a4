package dev.lockstep.bench.internal.suites;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import java.nio.file.Path;
import java.util.List;

public final class LargeSuite implements Suite {
    private static final List<String> COMMANDS = List.of(
            "paths --algorithm random",
            "matching --algorithm random",
            "independent-set --algorithm random",
            "linear-forest --algorithm random",
            "planar-subgraph");

    @Override
    public void run(Bench bench) throws Exception {
        bench.part("simulator", () -> simulator(bench));
        for (String name : bench.graphs()) {
            for (String command : COMMANDS) {
                bench.part(
                        command + " " + name,
                        () -> bench.compareProcesses(
                                command, name, once(command, bench.inputs().text(name)), null, 0));
            }
        }
    }

    private static void simulator(Bench bench) throws Exception {
        Path file = bench.inputs()
                .cached(
                        "million.txt",
                        to -> Programs.run(
                                Programs.command(Bench.launcher(), "generate uniform 250000 1000000 -o", to)));
        for (String algorithm : List.of("fast", "random")) {
            String job = "paths --algorithm " + algorithm;
            Timing run = once(job + " --device simulator", file);
            bench.limit("time of " + job + " on the simulator", run.best(), 60, "s");
            bench.limit("resident memory of " + job + " on the simulator", (double) run.peakBytes() / 1e9, 4, "GB");
        }
    }

    private static Timing once(String job, Path file) throws Exception {
        Programs.Outcome run =
                Programs.run(Programs.lockstep(Bench.launcher(), job + " --verify --summary --json --quiet", file));
        return run.timing(
                new ObjectMapper().readTree(run.output()).get("device").asText());
    }
}
