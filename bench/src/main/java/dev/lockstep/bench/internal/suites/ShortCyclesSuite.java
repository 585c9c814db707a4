package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.Gbbs;
import dev.lockstep.bench.internal.peers.WedgeCounter;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.formats.GraphGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.GraphMetrics;
import org.jspecify.annotations.Nullable;

public final class ShortCyclesSuite implements Suite {
    private static final Map<String, Double> TIMES_GAP = Map.of("rmat", 3.0, "uniform", 1.5, "grid", 1.0);
    private static final Pattern GAP_SECONDS = Pattern.compile("Trial Time:\\s*([0-9.]+)");
    private static final Pattern GAP_TRIANGLES = Pattern.compile("(\\d+) triangles");
    private static final Pattern GBBS_TRIANGLES = Pattern.compile("Num triangles = (\\d+)");

    @Override
    public String title() {
        return "Triangles and 4-cycles";
    }

    @Override
    public String method() {
        return "Compute seconds, with the ordering by degree included on both sides. GAP's figure is the trial time that"
                + " `tc` prints. GBBS is its ShunTangwongsan15 `Triangle`, by its own clock."
                + " The wedge counter is one Java thread that orders by degree and never clears a counter."
                + " The paper's `star` runs on rmat at scale 12, and the simulator at scale 7.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : Inputs.GRAPHS) {
            if (bench.wants("triangles " + name)) {
                CsrGraph graph = Inputs.graph(name);
                DeviceRows.compare(
                        bench,
                        "count triangles",
                        name,
                        gap(bench, name),
                        Objects.requireNonNull(TIMES_GAP.get(name)),
                        name.equals("rmat"),
                        lockstep -> lockstep.countCycles(graph, 3));
            }
        }
        if (bench.wants("4-cycles rmat")) {
            CsrGraph graph = Inputs.graph("rmat");
            Bench.Timed<Long> wedges = bench.clock("wedge counter", () -> WedgeCounter.count(graph.out()));
            DeviceRows.compare(
                    bench, "count 4-cycles", "rmat", wedges, 1.7, true, lockstep -> lockstep.countCycles(graph, 4));
        }
        if (bench.wants("small")) {
            besideGbbs(bench);
            besideJGraphT(bench);
            starsBesideFast(bench, 3);
            starsBesideFast(bench, 4);
        }
    }

    private static Bench.@Nullable Timed<Long> gap(Bench bench, String name) throws Exception {
        Optional<Path> tc = bench.peer("gap", "tc");
        Optional<Path> converter = bench.peer("gap", "converter");
        if (tc.isEmpty() || converter.isEmpty()) {
            return null;
        }
        Path binary = bench.inputs().file(name + ".sg");
        if (!Files.exists(binary)) {
            // GAP goes by the suffix.
            Path list = bench.inputs().file(name + ".triangles.el");
            Path partial = bench.inputs().file(name + ".partial.sg");
            Files.deleteIfExists(list);
            Files.createSymbolicLink(list, bench.inputs().text(name).toAbsolutePath());
            Programs.run(converter.get().toString(), "-s", "-f", list.toString(), "-b", partial.toString());
            Files.move(partial, binary);
            Files.delete(list);
        }
        return bench.repeat(() -> {
            Programs.Outcome outcome = Programs.run(
                    Map.of("OMP_NUM_THREADS", Integer.toString(Bench.THREADS)),
                    List.of(tc.get().toString(), "-f", binary.toString(), "-n", "1", "-a"));
            double[] seconds = {Double.parseDouble(printed(GAP_SECONDS, outcome.output()))};
            return new Bench.Timed<>(
                    Long.parseLong(printed(GAP_TRIANGLES, outcome.output())),
                    new Timing("GAP tc", seconds, outcome.peakBytes()));
        });
    }

    private static String printed(Pattern pattern, String output) {
        Matcher matcher = pattern.matcher(output);
        if (!matcher.find()) {
            throw new IllegalStateException("the peer printed no " + pattern + ": " + output);
        }
        return matcher.group(1);
    }

    private static void besideGbbs(Bench bench) throws Exception {
        Optional<Path> program = bench.peer("gbbs", "triangles");
        if (program.isPresent()) {
            CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).rmat(17, 16));
            Bench.Timed<String> run = Gbbs.time(bench, program.get(), graph.out());
            Bench.Timed<Long> peer =
                    new Bench.Timed<>(Long.parseLong(printed(GBBS_TRIANGLES, run.answer())), run.timing());
            DeviceRows.compare(
                    bench,
                    "count triangles",
                    "rmat, scale 17",
                    peer,
                    0,
                    false,
                    lockstep -> lockstep.countCycles(graph, 3));
        }
    }

    private static void besideJGraphT(Bench bench) throws Exception {
        Graph graph = GraphGenerator.seeded(0).uniform(1 << 14, 1 << 17);
        org.jgrapht.Graph<Integer, ?> theirs = DeviceRows.forJGraphT(graph);
        Bench.Timed<Long> peer = bench.clock("JGraphT", () -> GraphMetrics.getNumberOfTriangles(theirs));
        Bench.Timed<Long> ours = bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.countCycles(graph, 3));
        bench.agree("triangles", ours.answer(), peer.answer());
        bench.compare("count triangles", "uniform, 2^17 edges", ours.timing(), peer.timing(), 0);
    }

    private static void starsBesideFast(Bench bench, int length) throws Exception {
        CycleOptions star = CycleOptions.ofLength(length).withAlgorithm(CycleAlgorithm.STAR);
        String job = (length == 3 ? "count triangles" : "count 4-cycles") + " by star";
        for (String device : List.of("cpu", "simulator")) {
            int scale = device.equals("cpu") ? 12 : 7;
            Graph graph = GraphGenerator.seeded(0).rmat(scale, 8);
            DeviceRows.besideFast(
                    bench,
                    job,
                    "rmat, scale " + scale,
                    device,
                    lockstep -> lockstep.countCycles(graph, star).total(),
                    lockstep -> lockstep.countCycles(graph, length));
        }
    }
}
