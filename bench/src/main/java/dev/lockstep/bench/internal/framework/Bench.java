package dev.lockstep.bench.internal.framework;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.report.Column;
import dev.lockstep.bench.internal.report.Row;
import dev.lockstep.core.DeviceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a suite measures with, and where it leaves its rows. */
public final class Bench {
    public static final int THREADS = 2;

    private final Options options;
    private final Consumer<List<Row>> keeper;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> failedParts = new ArrayList<>();
    private @Nullable List<String> devices;

    /** The answer of a contestant's last run, with its timing. */
    public record Timed<R>(R answer, Timing timing) {}

    /** A peer's runs, by its own clock and as whole processes. */
    public record Reported<R>(Timed<R> computed, Timing process) {}

    /** Measurements that stand or fall together. */
    public interface Part {
        void run() throws Exception;
    }

    /** The keeper is given all rows so far, whenever a part has succeeded. */
    public Bench(Options options, Consumer<List<Row>> keeper) {
        this.options = options;
        this.keeper = keeper;
    }

    public static Path root() {
        return Path.of(System.getProperty("lockstep.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    public static Path launcher() {
        return root().resolve("lockstep");
    }

    /** Runs a part of a suite, if the options want it. One that fails loses its own rows, and the suite goes on. */
    public void part(String name, Part part) {
        if (!options.wants(name)) {
            return;
        }
        int before = rows.size();
        long start = System.nanoTime();
        try {
            part.run();
        } catch (Exception failure) {
            rows.subList(before, rows.size()).clear();
            failedParts.add(name);
            System.err.println("bench: the part '" + name + "' failed");
            failure.printStackTrace(System.err);
            return;
        }
        System.out.println("done: '" + name + "' in " + (System.nanoTime() - start) / 1_000_000_000 + " s");
        keeper.accept(rows());
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public List<String> failedParts() {
        return List.copyOf(failedParts);
    }

    /** Returns {@code opencl} and {@code cpu}, and {@code gpu} first where there is one. */
    public List<String> devices() {
        if (devices == null) {
            devices = Stream.of("gpu", "opencl", "cpu").filter(Bench::exists).toList();
        }
        return devices;
    }

    public Inputs inputs() {
        return options.inputs();
    }

    /** Returns the names of the real networks, and notes those that are missing. */
    public List<String> networks() {
        Inputs.NETWORKS.forEach(name -> existing(inputs().packed(name), name + " (--corpus DIR)"));
        return inputs().networks();
    }

    /** Returns the names of the real networks, then of the generated graphs. */
    public List<String> graphs() {
        return Stream.concat(networks().stream(), Inputs.GENERATED.stream()).toList();
    }

    /** Returns a file of the corpus, or notes that it is missing. */
    public Optional<Path> corpus(String file) {
        return existing(inputs().corpus().resolve(file), file + " (--corpus DIR)");
    }

    /** Returns a peer's program, from the folder of its own option, or else from its folder below {@code --peers}. */
    public Optional<Path> peer(String peer, String program) {
        Optional<Path> folder =
                options.folder("--" + peer).or(() -> options.folder("--peers").map(all -> all.resolve(peer)));
        String what = program + " (--" + peer + " DIR)";
        if (folder.isEmpty()) {
            skip(what + " was not given");
        }
        return folder.flatMap(given -> existing(given.resolve(program), what));
    }

    /** Returns the launcher of release 0.1.0. */
    public Optional<Path> release() {
        return peer("release", "lockstep");
    }

    public Optional<Path> existing(Path file, String what) {
        if (!Files.exists(file)) {
            skip(what + " was not found");
            return Optional.empty();
        }
        return Optional.of(file);
    }

    public SideBySide sideBySide() {
        return new SideBySide(options.fewestRuns(), options.onlyChecks());
    }

    /** For a close race, which takes more runs than usual unless {@code --runs} says otherwise. */
    public SideBySide sideBySide(int fewestRuns) {
        return new SideBySide(OptionalInt.of(options.fewestRuns().orElse(fewestRuns)), options.onlyChecks());
    }

    /** Times a call by its compute seconds, with no rival. */
    public <R> Timed<R> compute(String device, int threads, Function<Lockstep, R> call) throws Exception {
        return alone(sideBySide -> sideBySide.compute(device, threads, call));
    }

    /** Times Java code by the clock, with no rival. */
    public <R> Timed<R> clock(String name, Callable<R> code) throws Exception {
        return alone(sideBySide -> sideBySide.clock(name, code));
    }

    /** Times a whole process, with no rival. */
    public Timed<Outcome> process(String name, List<String> command) throws Exception {
        return alone(sideBySide -> sideBySide.process(name, command));
    }

    /** Times a command of Lockstep as a whole process, with no rival. */
    public Timed<Outcome> lockstep(String words, Object... further) throws Exception {
        return alone(sideBySide -> sideBySide.lockstep(words, further));
    }

    /** Times a contestant that reports its own seconds, with no rival. */
    public <R> Timed<R> repeat(Callable<Timed<R>> run) throws Exception {
        return alone(sideBySide -> sideBySide.enter(run));
    }

    /** Times a program that computes once and prints how long that took, so that the same runs give both times. */
    public <R> Reported<R> program(
            String name, List<String> command, Function<Outcome, R> answer, ToDoubleFunction<Outcome> seconds)
            throws Exception {
        List<Timing> computing = new ArrayList<>();
        Timed<R> whole = repeat(() -> {
            Outcome outcome = Programs.run(command);
            computing.add(outcome.timing(name, seconds.applyAsDouble(outcome)));
            return new Timed<>(answer.apply(outcome), outcome.timing(name));
        });
        int warmUps = computing.size() - whole.timing().seconds().length;
        Timing computed = Timing.pooled(computing.subList(warmUps, computing.size()));
        return new Reported<>(new Timed<>(whole.answer(), computed), whole.timing());
    }

    /** Fails the part unless two contestants found the same. */
    public void agree(String what, Object ours, Object theirs) {
        if (!Objects.deepEquals(ours, theirs)) {
            throw new IllegalStateException("answers differ on " + what + ": " + ours + " and " + theirs);
        }
    }

    /** Adds a row of warm times. The target is the least acceptable speed-up over the peer, or 0 if there is none. */
    public void compare(String job, String input, Timing ours, @Nullable Timing peer, double target) {
        add(compared(Row.of(Row.WARM, job, input), ours, peer, target));
    }

    /** Like {@link #compare}, for whole processes. */
    public void compareProcesses(String job, String input, Timing ours, @Nullable Timing peer, double target) {
        add(compared(Row.of(Row.PROCESS, job, input), ours, peer, target));
    }

    /** Like {@link #compare}, for the time that fresh processes report for a part of their work. */
    public void comparePhases(String job, String input, Timing ours, @Nullable Timing peer, double target) {
        add(compared(Row.of(Row.PHASE, job, input), ours, peer, target));
    }

    /** Adds a figure that is not a ratio of two times, with the most that it may be. */
    public void limit(String what, double value, double most, String unit) {
        add(Row.of(Row.OTHER, what, "").with(Column.UNIT, unit).atMost(value, most));
    }

    public void add(Row row) {
        rows.add(row);
        System.out.println(row.describe());
    }

    public void skip(String why) {
        Row note = Row.of(Row.NOT_MEASURED, why, "");
        if (!rows.contains(note)) {
            add(note);
        }
    }

    private static Row compared(Row subject, Timing ours, @Nullable Timing peer, double target) {
        Row alone = subject.with(Column.LOCKSTEP, ours.contestant())
                .withNumber(Column.SECONDS, ours.median())
                .withCount(Column.BYTES, ours.peakBytes())
                .withCount(Column.SIZE, ours.size())
                .withCount(Column.BOUND, ours.bound());
        if (peer == null) {
            return alone;
        }
        Row both = alone.with(Column.AGAINST, peer.contestant())
                .withNumber(Column.ITS_SECONDS, peer.median())
                .withCount(Column.ITS_BYTES, peer.peakBytes())
                .withCount(Column.ITS_SIZE, peer.size());
        if (ours.seconds().length + peer.seconds().length > 2) {
            both = both.withNumber(Column.LOW, peer.best() / ours.worst())
                    .withNumber(Column.HIGH, peer.worst() / ours.best());
        }
        double speedUp = peer.median() / ours.median();
        return target > 0 ? both.atLeast(speedUp, target) : both.withNumber(Column.FIGURE, speedUp);
    }

    private <R> Timed<R> alone(Function<SideBySide, SideBySide.Entry<R>> entering) throws Exception {
        try (SideBySide sideBySide = sideBySide()) {
            SideBySide.Entry<R> entry = entering.apply(sideBySide);
            sideBySide.run();
            return new Timed<>(entry.answer(), entry.timing());
        }
    }

    private static boolean exists(String device) {
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
            return true;
        } catch (DeviceException missing) {
            return false;
        }
    }
}
