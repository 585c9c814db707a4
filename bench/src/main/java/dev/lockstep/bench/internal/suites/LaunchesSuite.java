package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Progress;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.ProgressState;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.questions.internal.OwnOptions;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The longest launch of every command under GPU tuning, which a display's watchdog would see. Its parts have names such
 * as {@code corpus girth.} and {@code generated girth --count.}
 */
public final class LaunchesSuite implements Suite {
    private static final double MOST_SECONDS = 0.25;
    private static final long NANOS_A_JOB = 1_000_000_000;
    private static final int RANDOM_ITEMS = 1 << 18;
    private static final String WITHOUT_A_DEVICE = "info";
    private static final List<String> NOT_GRAPHS = List.of("fasta", "words");

    /** Every switch and every value of an enumeration is tried by itself. These add the other options. */
    private static final List<String> FURTHER = List.of(
            "cycles --length=4",
            "cycles --length=4 --per-vertex",
            "cycles --length=4 --find",
            "cycles --length=4 --algorithm=star",
            "cycles --length=6",
            "girth --directed --parity=even",
            "superstring -k=31");

    private long firstReportAt;
    private long longestNanos;

    @Override
    public void run(Bench bench) throws Exception {
        Settings settings = Settings.defaults()
                .withDevice("opencl")
                .withTuning(Tuning.GPU)
                .withThreads(Bench.THREADS)
                .withProgress(this::stopInTime);
        if (!bench.devices().contains("opencl")) {
            bench.skip("there is no OpenCL device");
            return;
        }
        try (Lockstep lockstep = Lockstep.open(settings)) {
            for (String name : Questions.NAMES) {
                for (String line : name.equals(WITHOUT_A_DEVICE) ? List.<String>of() : linesOf(name)) {
                    bench.part(
                            "corpus " + line + ".",
                            () -> measure(bench, lockstep, line, "the corpus", corpusFor(bench, name)));
                    String input = readsGraphs(name) ? "rmat 18" : "random input";
                    bench.part(
                            "generated " + line + ".",
                            () -> measure(bench, lockstep, line, input, List.of(generatedFor(bench, name))));
                }
            }
        }
    }

    private static List<String> linesOf(String name) {
        List<String> lines = new ArrayList<>(List.of(name));
        OwnOptions.of(name).choices().stream()
                .filter(choice -> !choice.equals("--algorithm=fast"))
                .forEach(choice -> lines.add(name + " " + choice));
        FURTHER.stream().filter(line -> line.startsWith(name + " ")).forEach(lines::add);
        return lines;
    }

    private void measure(Bench bench, Lockstep lockstep, String line, String input, List<Path> files) {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        words.add("--summary");
        double worst = -1;
        String worstFile = "";
        for (Path file : files) {
            double seconds = longestLaunch(lockstep, words, file).orElse(-1);
            if (seconds > worst) {
                worst = seconds;
                worstFile = String.valueOf(file.getFileName());
            }
        }
        if (worst >= 0) {
            bench.limit("longest launch of " + line + " on " + input, worst, MOST_SECONDS, "s");
        }
        if (worst > MOST_SECONDS) {
            System.out.println("the longest was on " + worstFile);
        }
    }

    private OptionalDouble longestLaunch(Lockstep lockstep, List<String> words, Path file) {
        firstReportAt = 0;
        try {
            Question<?, ?> question = Questions.withOptions(words.get(0), words.subList(1, words.size()));
            return solve(lockstep, question, file);
        } catch (CancelledException stopped) {
            return OptionalDouble.of((double) longestNanos / 1e9);
        } catch (ResourceLimitException limit) {
            return firstReportAt == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) longestNanos / 1e9);
        } catch (BadInputException | UsageException | IllegalArgumentException refused) {
            return OptionalDouble.empty();
        }
    }

    private static <I> OptionalDouble solve(Lockstep lockstep, Question<I, ?> question, Path file) {
        try (Inputs<I> inputs = question.read(Source.ofFile(file.toString(), note -> {}))) {
            I input = inputs.next();
            if (input == null) {
                return OptionalDouble.empty();
            }
            question.solve(lockstep, input);
            return OptionalDouble.of(lockstep.lastRun().longestLaunchSeconds());
        }
    }

    private void stopInTime(Progress progress) {
        longestNanos = ((ProgressState) progress).longestLaunchNanos();
        if (firstReportAt == 0) {
            firstReportAt = System.nanoTime();
        } else if (System.nanoTime() - firstReportAt > NANOS_A_JOB) {
            throw new CancelledException();
        }
    }

    private static boolean readsGraphs(String name) {
        return Questions.create(name).randomInput(1, new Random(0)).isEmpty();
    }

    private static List<Path> corpusFor(Bench bench, String name) throws IOException {
        boolean ofGraphs = readsGraphs(name);
        List<Path> files = new ArrayList<>();
        Optional<Path> corpus = bench.corpus("");
        if (corpus.isPresent()) {
            try (Stream<Path> all = Files.walk(corpus.get(), 2)) {
                all.map(corpus.get()::relativize)
                        .filter(file ->
                                file.getNameCount() == 2 && !file.toString().endsWith(".md"))
                        .filter(file -> NOT_GRAPHS.contains(file.getName(0).toString()) != ofGraphs)
                        .sorted()
                        .forEach(file -> files.add(corpus.get().resolve(file)));
            }
        }
        return files;
    }

    private static Path generatedFor(Bench bench, String name) throws IOException, InterruptedException {
        boolean ofGraphs = readsGraphs(name);
        return bench.inputs().cached(ofGraphs ? "rmat-18.txt" : "random-" + name + ".txt", file -> {
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                if (ofGraphs) {
                    writeRmat(out);
                } else {
                    out.write(Questions.create(name)
                            .randomInput(RANDOM_ITEMS, new Random(0))
                            .orElseThrow());
                }
            }
        });
    }

    private static void writeRmat(BufferedWriter out) throws IOException {
        Csr arcs = CsrGraph.of(GraphGenerator.seeded(0).rmat(18, 16)).out();
        Random random = new Random(0);
        for (int from = 0; from < arcs.rows(); from++) {
            for (int arc = arcs.offsets()[from]; arc < arcs.offsets()[from + 1]; arc++) {
                int to = arcs.targets()[arc];
                if (from < to) {
                    String ends = random.nextBoolean() ? from + " " + to : to + " " + from;
                    out.write(ends + " " + (1 + random.nextInt(100)) + "\n");
                }
            }
        }
    }
}
