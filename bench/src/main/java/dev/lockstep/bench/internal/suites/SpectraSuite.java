package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.Suite;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cycle spectra beside a depth-first counter, and beside what the first release took for the shortest cycles alone. */
public final class SpectraSuite implements Suite {
    private static final double TIMES_THE_COUNTER = 10;
    private static final double TIMES_THE_SHORTEST = 10;
    private static final String JOB = "cycles --up-to";
    private static final int CIRCULANT_SIZE = 166_667;

    private record Code(String file, int longest) {}

    private static final List<Code> PUBLISHED = List.of(
            new Code("PEG_Reg_1008x504.alist", 14),
            new Code("MACKAY_4000_8000.alist", 10),
            new Code("10000.10000.3.631", 10),
            new Code("816.3.174", 10));

    @Override
    public void run(Bench bench) throws Exception {
        bench.part("published", () -> againstTheCounters(bench));
        bench.corpus("alist/DVB-S2_64800x32400.alist")
                .ifPresent(code -> bench.part("release DVB-S2", () -> againstTheRelease(bench, code, "--up-to=10")));
        bench.part("release quasi-cyclic", () -> againstTheRelease(bench, quasiCyclicCode(bench), "--spectrum"));
    }

    private static void againstTheCounters(Bench bench) throws Exception {
        List<Path> counters = Stream.of("fast_dfs", "fast_sort_adj")
                .flatMap(name -> bench.peer("cycles", name).stream())
                .toList();
        Map<String, Double> logShares = new LinkedHashMap<>();
        for (Code code : PUBLISHED) {
            Optional<Path> path = bench.corpus("alist/" + code.file());
            if (path.isEmpty()) {
                return;
            }
            Graph graph = Graphs.read(path.get());
            SpectrumOptions options = SpectrumOptions.upTo(code.longest());
            List<Timed<SortedMap<Integer, Long>>> peers = new ArrayList<>();
            Timed<Outcome> whole = bench.lockstep(JOB + " " + code.longest() + " --quiet", path.get());
            for (Path counter : counters) {
                Bench.Reported<SortedMap<Integer, Long>> theirs = count(bench, counter, path.get(), code.longest());
                bench.agree(
                        code.file(), spectrum(whole.answer()), theirs.computed().answer());
                bench.compareProcesses(JOB, code.file(), whole.timing(), theirs.process(), 0);
                peers.add(theirs.computed());
            }
            for (String device : bench.devices()) {
                Timed<SortedMap<Integer, Long>> ours = bench.compute(
                        device,
                        Bench.THREADS,
                        lockstep -> lockstep.cycleSpectrum(graph, options).counts());
                for (Timed<SortedMap<Integer, Long>> theirs : peers) {
                    bench.agree(code.file(), ours.answer(), theirs.answer());
                    bench.compare(JOB, code.file(), ours.timing(), theirs.timing(), 0);
                    String pair = device + " as a share of " + theirs.timing().contestant() + "'s";
                    logShares.merge(
                            pair,
                            Math.log(ours.timing().median() / theirs.timing().median()),
                            Double::sum);
                }
            }
        }
        logShares.forEach((pair, sum) -> bench.limit(
                "time of a spectrum on " + pair + ", geometric mean",
                100 * Math.exp(sum / PUBLISHED.size()),
                100 / TIMES_THE_COUNTER,
                "%"));
    }

    /** The counter wants an alist without comments, named {@code *.a}. It prints a count a length, then its seconds. */
    private static Bench.Reported<SortedMap<Integer, Long>> count(Bench bench, Path counter, Path alist, int longest)
            throws Exception {
        Path copy = bench.inputs().file("code.a");
        Files.write(
                copy,
                Files.readAllLines(alist, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        return bench.program(
                String.valueOf(counter.getFileName()),
                Programs.command(counter, "", copy, longest),
                outcome -> {
                    String[] printed = outcome.output().strip().split("\\s+", -1);
                    SortedMap<Integer, Long> counts = new TreeMap<>();
                    for (int length = 3; length <= longest; length++) {
                        counts.put(length, Long.parseLong(printed[length]));
                    }
                    counts.values().removeIf(count -> count == 0);
                    return counts;
                },
                outcome -> outcome.figure("(\\S+)\\s*$"));
    }

    /** Returns the counts that the command printed, by length, less those of 0. */
    private static SortedMap<Integer, Long> spectrum(Outcome outcome) {
        SortedMap<Integer, Long> counts = new TreeMap<>();
        Pattern.compile("(?m)^(\\d+) ([1-9]\\d*)$")
                .matcher(outcome.output())
                .results()
                .forEach(line -> counts.put(Integer.parseInt(line.group(1)), Long.parseLong(line.group(2))));
        return counts;
    }

    private static void againstTheRelease(Bench bench, Path code, String option) throws Exception {
        Optional<Path> release = bench.release();
        if (release.isEmpty()) {
            return;
        }
        Timed<Outcome> shortest = bench.process(
                "lockstep girth --count of 0.1.0", Programs.lockstep(release.get(), "girth --count --quiet", code));
        Timed<Outcome> ours = bench.lockstep("cycles --quiet " + option, code);
        String name = String.valueOf(code.getFileName());
        SortedMap<Integer, Long> counts = spectrum(ours.answer());
        int girth = (int) shortest.answer().count("length (\\d+)");
        bench.agree(
                name, counts.headMap(girth + 1), Map.of(girth, shortest.answer().count("count (\\d+)")));
        bench.compareProcesses("cycles " + option, name, ours.timing(), shortest.timing(), 1 / TIMES_THE_SHORTEST);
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
