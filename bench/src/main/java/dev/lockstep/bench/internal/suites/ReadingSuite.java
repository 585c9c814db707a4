package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** From a file to a graph in memory, beside GAP's reader and builder. */
public final class ReadingSuite implements Suite {
    private static final String JOB = "text edge list to CSR";
    private static final double TIMES_GAP = 2;
    private static final double MOST_GIGABYTES = 1.5;

    @Override
    public String title() {
        return "Reading";
    }

    @Override
    public String method() {
        return "Each run is a new process, on a file that the system has cached. Lockstep's time is the `read` figure "
                + "of `lockstep info`, so it includes loading classes and compiling the parser. GAP's is the read and "
                + "build time that its `converter -s` prints. The text lists each edge once, ordered by its lower end.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : Inputs.GRAPHS) {
            if (bench.wants(name)) {
                measure(bench, name);
            }
        }
        if (bench.wants("memory")) {
            String rmat = bench.inputs().text("rmat").toString();
            long peak = Programs.run(Bench.launcher(), "paths", "--quiet", "-o", "/dev/null", rmat)
                    .peakBytes();
            if (peak == 0) {
                bench.skip("resident memory needs GNU time");
            } else {
                bench.limit("resident memory of `paths` on rmat, from text", (double) peak / 1e9, MOST_GIGABYTES, "GB");
            }
        }
    }

    private static void measure(Bench bench, String name) throws Exception {
        Path text = bench.inputs().text(name);
        Timed<Long> ours = info(bench, "lockstep info", text, Bench.THREADS);
        Optional<Path> converter = bench.peer("gap", "converter");
        Timing peer = null;
        if (converter.isPresent()) {
            Timed<Long> gap = gap(bench, converter.get(), text);
            bench.agree("the edges of " + name, ours.answer(), gap.answer());
            peer = gap.timing();
        }
        bench.compare(JOB, name, ours.timing(), peer, name.equals("grid") ? 0 : TIMES_GAP);
        if (name.equals("rmat")) {
            bench.compare(
                    JOB,
                    name,
                    ours.timing(),
                    info(bench, "lockstep info, 1 thread", text, 1).timing(),
                    0);
            Path binary = bench.inputs().file(name + ".lsg");
            Graphs.write(Graphs.read(text), binary, Format.BINARY);
            Timed<Long> mapped = info(bench, "lockstep info, binary", binary, Bench.THREADS);
            bench.agree("the edges of the binary graph", mapped.answer(), ours.answer());
            bench.compare(
                    "binary graph to CSR", name, mapped.timing(), ours.timing().named("lockstep info, text"), 0);
        }
    }

    private static Timed<Long> info(Bench bench, String contestant, Path file, int threads) throws Exception {
        return bench.repeat(() -> {
            Programs.Outcome run = Programs.run(
                    Bench.launcher(),
                    "info",
                    "--json",
                    "--quiet",
                    "--threads",
                    Integer.toString(threads),
                    file.toString());
            double[] seconds = {figure(run, "\"read\":([\\d.]+)")};
            return new Timed<>(
                    (long) figure(run, "\"edges\":(\\d+)"), new Timing(contestant, seconds, run.peakBytes()));
        });
    }

    private static Timed<Long> gap(Bench bench, Path converter, Path text) throws Exception {
        // GAP goes by the extension.
        Path folder = Files.createTempDirectory("lockstep-bench");
        Path link = Files.createSymbolicLink(folder.resolve("graph.el"), text.toAbsolutePath());
        try {
            List<String> command = List.of(converter.toString(), "-s", "-f", link.toString(), "-b", "/dev/null");
            return bench.repeat(() -> {
                Programs.Outcome run =
                        Programs.run(Map.of("OMP_NUM_THREADS", Integer.toString(Bench.THREADS)), command);
                double[] seconds = {figure(run, "Read Time: +([\\d.]+)") + figure(run, "Build Time: +([\\d.]+)")};
                return new Timed<>(
                        (long) figure(run, "(\\d+) undirected edges"), new Timing("GAP", seconds, run.peakBytes()));
            });
        } finally {
            Files.delete(link);
            Files.delete(folder);
        }
    }

    private static double figure(Programs.Outcome run, String pattern) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(run.output());
        if (!found.find()) {
            throw new IOException(
                    "nothing matches " + pattern + " in: " + run.output().strip());
        }
        return Double.parseDouble(found.group(1));
    }
}
