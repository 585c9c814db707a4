package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Reported;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs for the diameter, and reads the compute times that they print. Each answers with its diameter. */
public final class DiameterPeers {
    private DiameterPeers() {}

    public static Timed<Long> fDiam(Bench bench, Path program, Path ecl) throws Exception {
        return bench.program(
                        "F-Diam",
                        Programs.command(program, "", ecl),
                        outcome -> outcome.count("final diameter: (\\d+)"),
                        outcome -> outcome.figure("runtime: (\\S+) s"))
                .computed();
    }

    public static Reported<Long> teexGraph(Bench bench, Path program, Path edges) throws Exception {
        return bench.program(
                "teexGraph",
                Programs.command(program, "", edges),
                outcome -> outcome.count("WCC diameter: (\\d+)"),
                outcome -> outcome.figure("Time passed: (\\S+) sec"));
    }

    /** Takes the folder of WebGraph's jars. */
    public static Timed<Long> webGraph(Bench bench, Path jars, Path ecl) throws Exception {
        List<String> command = Programs.command(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xss1g -cp", // It finds components by recursion.
                jars + File.separator + "*",
                Bench.root().resolve("bench/peers/WebGraphDiameter.java"),
                ecl);
        return bench.program(
                        "WebGraph",
                        command,
                        outcome -> outcome.count("diameter (\\d+)"),
                        outcome -> outcome.figure("seconds (\\S+)"))
                .computed();
    }
}
