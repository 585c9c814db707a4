package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import java.nio.file.Path;
import java.util.List;

/** A tiny graph from the launcher, beside a JVM that only prints its version. */
public final class StartupSuite implements Suite {
    private static final double MOST_TIMES_THE_JVM = 4;
    private static final int RUNS = 15;
    private static final List<String> JOBS =
            List.of("paths", "paths --json --verify", "matching", "linear-forest", "girth", "cycles", "distances");

    @Override
    public void run(Bench bench) throws Exception {
        for (String job : JOBS) {
            bench.part(job, () -> race(bench, job));
        }
    }

    private static void race(Bench bench, String job) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        try (SideBySide sideBySide = bench.sideBySide(RUNS)) {
            SideBySide.Entry<Outcome> ours =
                    sideBySide.lockstep(job, Bench.root().resolve("examples/petersen.txt"));
            SideBySide.Entry<Outcome> bare = sideBySide.process("java -version", Programs.command(java, "-version"));
            sideBySide.run();
            bench.compareProcesses(job, "Petersen", ours.timing(), bare.timing(), 1 / MOST_TIMES_THE_JVM);
        }
    }
}
