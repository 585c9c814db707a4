package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A tiny graph from the launcher, beside a JVM that only prints its version. */
public final class StartupSuite implements Suite {
    private static final double MOST_TIMES_THE_JVM = 4;
    private static final List<String> JOBS =
            List.of("paths", "paths --json --verify", "matching", "linear-forest", "girth", "cycles", "distances");

    @Override
    public String title() {
        return "Start-up";
    }

    @Override
    public String method() {
        return "Whole processes, the launcher included, on the Petersen graph with `--device auto`. Runs alternate with"
                + " `java -version` of the same JVM. The first run, which makes the class-data archive, is left out.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        String[] jvm = {Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version"};
        String graph = Bench.root().resolve("examples/petersen.txt").toString();
        for (String job : JOBS) {
            if (!bench.wants(job)) {
                continue;
            }
            List<String> line = new ArrayList<>(List.of(Bench.launcher()));
            line.addAll(List.of(job.split(" ", -1)));
            line.add(graph);
            String[] command = line.toArray(String[]::new);
            Programs.run(command);
            try (SideBySide sideBySide = bench.sideBySide()) {
                SideBySide.Entry<String> ours = sideBySide.process("auto", command);
                SideBySide.Entry<String> bare = sideBySide.process("`java -version`", jvm);
                sideBySide.run();
                bench.compare(
                        "`" + job + "`, whole process",
                        "Petersen",
                        ours.timing(),
                        bare.timing(),
                        1 / MOST_TIMES_THE_JVM);
            }
        }
    }
}
