package dev.lockstep.bench.internal.suites;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public final class ScalingSuite implements Suite {
    private static final List<String> COMMANDS =
            List.of("paths", "matching", "independent-set", "linear-forest", "girth");
    private static final double MOST_TIME = 15;
    private static final double MOST_MEMORY = 11;

    @Override
    public String title() {
        return "Ten times the edges";
    }

    @Override
    public String method() {
        return """
                Whole processes of `lockstep COMMAND --summary` from a text file, with no JVM flags, on rmat and on
                `lockstep generate rmat 23 20`, which has 160 million edges.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        Path small = bench.inputs().text("rmat");
        Path large = bench.inputs().file("rmat160m.txt");
        if (!Files.exists(large)) {
            Programs.run(Bench.launcher(), "generate", "rmat", "23", "20", "-o", large.toString());
        }
        for (String command : COMMANDS) {
            if (bench.wants(command)) {
                String job = "`" + command + "`";
                Timing one = time(bench, command, small);
                Timing ten = time(bench, command, large);
                bench.compare(job, "rmat", one, null, 0);
                bench.compare(job, "ten times rmat", ten, null, 0);
                bench.limit("growth of the time of " + job, ten.median() / one.median(), MOST_TIME, "times");
                bench.limit(
                        "growth of the memory of " + job,
                        (double) ten.peakBytes() / (double) one.peakBytes(),
                        MOST_MEMORY,
                        "times");
            }
        }
    }

    private static Timing time(Bench bench, String command, Path file) throws Exception {
        Bench.Timed<String> run =
                bench.process("auto", Bench.launcher(), command, "--summary", "--json", "--quiet", file.toString());
        return run.timing()
                .named("auto ("
                        + new ObjectMapper()
                                .readTree(run.answer())
                                .get("device")
                                .asText() + ")");
    }
}
