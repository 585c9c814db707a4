package dev.lockstep.bench.internal.suites;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

public final class ScalingSuite implements Suite {
    private static final List<String> COMMANDS =
            List.of("paths", "matching", "independent-set", "linear-forest", "girth");
    private static final double MOST_TIME = 15;
    private static final double MOST_MEMORY = 11;

    @Override
    public void run(Bench bench) throws Exception {
        for (String command : COMMANDS) {
            bench.part(command, () -> grow(bench, command));
        }
    }

    private static void grow(Bench bench, String command) throws Exception {
        Path large = bench.inputs()
                .cached(
                        "rmat160m.txt",
                        file -> Programs.run(Programs.command(Bench.launcher(), "generate rmat 23 20 -o", file)));
        String job = command + " --summary";
        String words = job + " --json --quiet";
        Timing one = withDevice(bench.lockstep(words, bench.inputs().text("rmat")));
        Timing ten = withDevice(bench.process("auto", Programs.lockstep(Bench.launcher(), words, large)));
        bench.compareProcesses(job, "rmat", one, null, 0);
        bench.compareProcesses(job, "ten times rmat", ten, null, 0);
        bench.limit("growth of the time of " + command, ten.median() / one.median(), MOST_TIME, "times");
        bench.limit(
                "growth of the memory of " + command,
                (double) ten.peakBytes() / (double) one.peakBytes(),
                MOST_MEMORY,
                "times");
    }

    private static Timing withDevice(Bench.Timed<Programs.Outcome> run) throws IOException {
        String device =
                new ObjectMapper().readTree(run.answer().output()).get("device").asText();
        return run.timing().named("auto (" + device + ")");
    }
}
