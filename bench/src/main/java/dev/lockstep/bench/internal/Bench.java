package dev.lockstep.bench.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.RunReport;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a suite measures with, and where it leaves its rows. */
final class Bench {
    static final int THREADS = 2;

    private static final int MOST_RUNS = 9;
    private static final double WARM_UP_SECONDS = 0.5;
    private static final double MEASURING_SECONDS = 2;
    /** A run this long has warmed itself up. */
    private static final double LONG_RUN_SECONDS = 3;

    private final Map<String, String> options;
    private final List<Row> rows = new ArrayList<>();
    private final List<Results.Limit> limits = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private @Nullable List<String> devices;

    /** The answer of a contestant's last run, with its timing. */
    record Timed<R>(R answer, Timing timing) {}

    Bench(Map<String, String> options) {
        this.options = options;
    }

    static Path root() {
        return Path.of(System.getProperty("lockstep.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    static String launcher() {
        return root().resolve("lockstep").toString();
    }

    /** Returns whether {@code --only TEXT} lets a part of a suite run. */
    boolean wants(String part) {
        return part.contains(options.getOrDefault("only", ""));
    }

    /** Returns {@code opencl} and {@code cpu}, and {@code gpu} first where there is one. */
    List<String> devices() {
        if (devices == null) {
            devices = Stream.of("gpu", "opencl", "cpu").filter(Bench::exists).toList();
        }
        return devices;
    }

    Inputs inputs() {
        return new Inputs(Path.of(
                options.getOrDefault("data", root().resolve("bench/target/data").toString())));
    }

    /** Returns a file of the corpus, or notes that it is missing. */
    Optional<Path> corpus(String file) {
        Path corpus = Path.of(options.getOrDefault(
                "corpus", root().resolve("../shared/corpus").toString()));
        return existing(corpus.resolve(file), file + " (--corpus DIR)");
    }

    /** Returns a program in the folder given as {@code --gap}, {@code --gbbs} or {@code --kmercamel}. */
    Optional<Path> peer(String option, String program) {
        String folder = options.get(option);
        String what = program + " (--" + option + " DIR)";
        if (folder == null) {
            skip(what + " was not given");
            return Optional.empty();
        }
        return existing(Path.of(folder, program), what);
    }

    Optional<Path> existing(Path file, String what) {
        if (!Files.exists(file)) {
            skip(what + " was not found");
            return Optional.empty();
        }
        return Optional.of(file);
    }

    /** Times a call by its compute seconds; the memory is the peak of the machine's buffers. */
    <R> Timed<R> compute(String device, int threads, Function<Lockstep, R> call) throws Exception {
        try (Lockstep lockstep =
                Lockstep.open(Settings.defaults().withDevice(device).withThreads(threads))) {
            String name = device + (threads == THREADS ? "" : ", " + threads + " thread");
            return repeat(() -> {
                R answer = call.apply(lockstep);
                RunReport run = lockstep.lastRun();
                return new Timed<>(answer, new Timing(name, new double[] {run.computeSeconds()}, run.peakBytes()));
            });
        }
    }

    /** Times Java code by the clock. */
    <R> Timed<R> clock(String name, Callable<R> code) throws Exception {
        return repeat(() -> {
            long start = System.nanoTime();
            R answer = code.call();
            return new Timed<>(answer, Timing.of(name, (double) (System.nanoTime() - start) / 1e9));
        });
    }

    /** Times a whole process. The answer is what it printed, and the memory its resident peak. */
    Timed<String> process(String name, String... command) throws Exception {
        return repeat(() -> {
            Programs.Outcome outcome = Programs.run(command);
            return new Timed<>(
                    outcome.output(), new Timing(name, new double[] {outcome.seconds()}, outcome.peakBytes()));
        });
    }

    /** Warms a contestant up, then repeats it until its time is spent. Each run reports its own seconds. */
    <R> Timed<R> repeat(Callable<Timed<R>> run) throws Exception {
        long start = System.nanoTime();
        Timed<R> last = run.call();
        List<Timing> timings = new ArrayList<>();
        if (last.timing().best() >= LONG_RUN_SECONDS) {
            timings.add(last.timing());
        } else {
            while (secondsSince(start) < WARM_UP_SECONDS) {
                last = run.call();
            }
            start = System.nanoTime();
        }
        int fewest = Integer.parseInt(options.getOrDefault("runs", timings.isEmpty() ? "3" : "1"));
        while (timings.size() < fewest || (timings.size() < MOST_RUNS && secondsSince(start) < MEASURING_SECONDS)) {
            last = run.call();
            timings.add(last.timing());
        }
        double[] seconds = timings.stream().mapToDouble(Timing::best).toArray();
        long peak = timings.stream().mapToLong(Timing::peakBytes).max().orElseThrow();
        return new Timed<>(last.answer(), new Timing(last.timing().contestant(), seconds, peak));
    }

    /** Stops the suite unless two contestants found the same. */
    void agree(String what, Object ours, Object theirs) {
        if (!Objects.deepEquals(ours, theirs)) {
            throw new IllegalStateException("answers differ on " + what + ": " + ours + " and " + theirs);
        }
    }

    /** Adds a row; see {@link Row} for the target. */
    void compare(String job, String input, Timing ours, @Nullable Timing peer, double target) {
        Row row = new Row(job, input, ours, peer, target);
        rows.add(row);
        System.out.println(Report.line(row));
    }

    void limit(String what, double value, double most, String unit) {
        Results.Limit limit = new Results.Limit(what, value, most, unit);
        limits.add(limit);
        System.out.println(Report.line(limit));
    }

    void skip(String why) {
        if (!skipped.contains(why)) {
            skipped.add(why);
            System.out.println("skipped: " + why);
        }
    }

    Results results(Suite suite) {
        return new Results(
                suite.title(), suite.method(), LocalDate.now(ZoneOffset.UTC).toString(), rows, limits, skipped);
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    private static boolean exists(String device) {
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
            return true;
        } catch (DeviceException missing) {
            return false;
        }
    }
}
