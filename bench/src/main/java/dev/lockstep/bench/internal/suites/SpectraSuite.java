package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.Graphs;
import dev.lockstep.spectrum.SpectrumOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Cycle spectra beside a depth-first counter, and beside what the first release took for the shortest cycles alone. */
public final class SpectraSuite implements Suite {
    private static final double TIMES_THE_COUNTER = 10;
    private static final double TIMES_THE_SHORTEST = 10;
    private static final int CIRCULANT_SIZE = 166_667;

    private record Code(String file, int longest) {}

    private static final List<Code> PUBLISHED = List.of(
            new Code("PEG_Reg_1008x504.alist", 14),
            new Code("MACKAY_4000_8000.alist", 10),
            new Code("10000.10000.3.631", 10),
            new Code("816.3.174", 10));

    @Override
    public String title() {
        return "Cycle spectra";
    }

    @Override
    public String method() {
        return "Lockstep's compute seconds, which include finding the girth, against the clocks of two"
                + " one-thread programs of cameronkirk/Undirected-Cycle-Enumeration: its depth-first counter `fast_dfs`,"
                + " and `fast_sort_adj`, the variant that it reports as the quickest among its sources. The whole processes are set against `girth --count` of release 0.1.0"
                + " on the same file. The quasi-cyclic code is a full 3 by 6 base matrix of random shifts with Z = "
                + CIRCULANT_SIZE + ".";
    }

    @Override
    public void run(Bench bench) throws Exception {
        if (bench.wants("published")) {
            List<Path> counters = Stream.of("fast_dfs", "fast_sort_adj")
                    .flatMap(name -> bench.peer("cycles", name).stream())
                    .toList();
            againstTheCounters(bench, counters);
        }
        Optional<Path> broadcast = bench.corpus("alist/DVB-S2_64800x32400.alist");
        if (bench.wants("process DVB-S2") && broadcast.isPresent()) {
            againstTheRelease(bench, broadcast.get(), "--up-to=10");
        }
        if (bench.wants("process quasi-cyclic")) {
            againstTheRelease(bench, quasiCyclicCode(bench), "--spectrum");
        }
    }

    private static void againstTheCounters(Bench bench, List<Path> counters) throws Exception {
        Map<String, Double> logShares = new LinkedHashMap<>();
        for (Code code : PUBLISHED) {
            Optional<Path> path = bench.corpus("alist/" + code.file());
            if (path.isEmpty()) {
                return;
            }
            Graph graph = Graphs.read(path.get());
            SpectrumOptions options = SpectrumOptions.upTo(code.longest());
            List<Timed<SortedMap<Integer, Long>>> peers = new ArrayList<>();
            for (Path counter : counters) {
                peers.add(count(bench, counter, path.get(), code.longest()));
            }
            for (String device : bench.devices()) {
                Timed<SortedMap<Integer, Long>> ours = bench.compute(
                        device,
                        Bench.THREADS,
                        lockstep -> lockstep.cycleSpectrum(graph, options).counts());
                for (Timed<SortedMap<Integer, Long>> theirs : peers) {
                    bench.agree(code.file(), ours.answer(), theirs.answer());
                    bench.compare("cycles --up-to " + code.longest(), code.file(), ours.timing(), theirs.timing(), 0);
                    String pair = device + " as a share of `" + theirs.timing().contestant() + "`'s";
                    logShares.merge(
                            pair,
                            Math.log(ours.timing().median() / theirs.timing().median()),
                            Double::sum);
                }
            }
        }
        logShares.forEach((pair, sum) -> bench.limit(
                "Time on " + pair + ", geometric mean of the four codes",
                100 * Math.exp(sum / PUBLISHED.size()),
                100 / TIMES_THE_COUNTER,
                "%"));
    }

    /** The counter wants an alist without comments, named {@code *.a}. It prints a count a length, then its seconds. */
    private static Timed<SortedMap<Integer, Long>> count(Bench bench, Path counter, Path alist, int longest)
            throws Exception {
        Path copy = bench.inputs().file("code.a");
        Files.write(
                copy,
                Files.readAllLines(alist, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        return bench.repeat(() -> {
            String[] printed = Programs.run(counter.toString(), copy.toString(), Integer.toString(longest))
                    .output()
                    .strip()
                    .split("\\s+", -1);
            SortedMap<Integer, Long> counts = new TreeMap<>();
            for (int length = 3; length <= longest; length++) {
                counts.put(length, Long.parseLong(printed[length]));
            }
            counts.values().removeIf(count -> count == 0);
            return new Timed<>(
                    counts,
                    Timing.of(String.valueOf(counter.getFileName()), Double.parseDouble(printed[printed.length - 1])));
        });
    }

    private static void againstTheRelease(Bench bench, Path code, String option) throws Exception {
        Optional<Path> release = bench.peer("release", "lockstep");
        if (release.isEmpty()) {
            return;
        }
        Timed<String> shortest = bench.process(
                "0.1.0, girth --count", release.get().toString(), "girth", "--count", "--quiet", code.toString());
        Timed<String> spectrum =
                bench.process("lockstep", Bench.launcher(), "cycles", option, "--quiet", code.toString());
        String name = String.valueOf(code.getFileName());
        bench.agree(
                name,
                spectrum.answer()
                        .lines()
                        .filter(line -> !line.endsWith(" 0"))
                        .findFirst()
                        .orElse(""),
                shortest.answer().replaceAll("(?s)length (\\d+).*count (\\d+).*", "$1 $2"));
        bench.compare(
                "cycles " + option + ", whole process",
                name,
                spectrum.timing(),
                shortest.timing(),
                1 / TIMES_THE_SHORTEST);
    }

    private static Path quasiCyclicCode(Bench bench) throws IOException {
        Random random = new Random(0);
        StringBuilder text = new StringBuilder("6 3 " + CIRCULANT_SIZE + "\n");
        for (int block = 0; block < 18; block++) {
            text.append(random.nextInt(CIRCULANT_SIZE)).append(block % 6 == 5 ? '\n' : ' ');
        }
        return Files.writeString(bench.inputs().file("million-columns.qc"), text);
    }
}
