package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.Graphs;
import java.nio.file.Path;
import java.util.Optional;

/** From a file to a graph in memory, beside GAP's reader and builder. */
public final class ReadingSuite implements Suite {
    private static final String JOB = "reading an edge list";
    private static final double TIMES_GAP = 2;
    private static final double MOST_GIGABYTES = 1.5;

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : bench.graphs()) {
            bench.part(name, () -> measure(bench, name));
        }
        bench.part("memory", () -> {
            Path rmat = bench.inputs().text("rmat");
            long peak = Programs.run(Programs.lockstep(Bench.launcher(), "paths --quiet -o /dev/null", rmat))
                    .peakBytes();
            if (peak == 0) {
                bench.skip("resident memory needs GNU time");
            } else {
                bench.limit("resident memory of paths on rmat, from text", (double) peak / 1e9, MOST_GIGABYTES, "GB");
            }
        });
    }

    private static void measure(Bench bench, String name) throws Exception {
        Path text = bench.inputs().text(name);
        Timed<Long> ours = info(bench, "lockstep info", text, Bench.THREADS);
        Optional<Path> converter = bench.peer("gap", "converter");
        Timing peer = null;
        if (converter.isPresent()) {
            Timed<Long> gap = bench.program(
                            "GAP",
                            Programs.command(converter.get(), "-s -b /dev/null -f", text),
                            run -> run.count("(\\d+) undirected edges"),
                            run -> run.figure("Read Time: +([\\d.]+)") + run.figure("Build Time: +([\\d.]+)"))
                    .computed();
            bench.agree("the edges of " + name, ours.answer(), gap.answer());
            peer = gap.timing();
        }
        boolean hasTarget = name.equals("rmat") || name.equals("uniform");
        bench.comparePhases(JOB, name, ours.timing(), peer, hasTarget ? TIMES_GAP : 0);
        if (name.equals("rmat")) {
            bench.comparePhases(
                    JOB,
                    name,
                    ours.timing(),
                    info(bench, "lockstep info, 1 thread", text, 1).timing(),
                    0);
            Path binary =
                    bench.inputs().cached(name + ".lsg", file -> Graphs.write(Graphs.read(text), file, Format.BINARY));
            Timed<Long> mapped = info(bench, "lockstep info, binary", binary, Bench.THREADS);
            bench.agree("the edges of the binary graph", mapped.answer(), ours.answer());
            bench.comparePhases(
                    "reading a binary graph",
                    name,
                    mapped.timing(),
                    ours.timing().named("lockstep info, text"),
                    0);
        }
    }

    private static Timed<Long> info(Bench bench, String contestant, Path file, int threads) throws Exception {
        return bench.program(
                        contestant,
                        Programs.command(Bench.launcher(), "info --json --quiet --threads " + threads, file),
                        run -> run.count("\"edges\":(\\d+)"),
                        run -> run.figure("\"read\":([\\d.]+)"))
                .computed();
    }
}
