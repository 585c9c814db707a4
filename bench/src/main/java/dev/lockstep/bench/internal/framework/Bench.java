package dev.lockstep.bench.internal.framework;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.bench.internal.report.PrintedRow;
import dev.lockstep.bench.internal.report.Section;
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
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a suite measures with, and where it leaves its rows. */
public final class Bench {
    public static final int THREADS = 2;

    private final Map<String, String> options;
    private final List<PrintedRow> rows = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private @Nullable List<String> devices;

    /** The answer of a contestant's last run, with its timing. */
    public record Timed<R>(R answer, Timing timing) {}

    public Bench(Map<String, String> options) {
        this.options = options;
    }

    public static Path root() {
        return Path.of(System.getProperty("lockstep.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    public static String launcher() {
        return root().resolve("lockstep").toString();
    }

    /** Returns whether {@code --only TEXT} or {@code --amend TEXT} lets a part of a suite run. */
    public boolean wants(String part) {
        return part.contains(options.getOrDefault("only", options.getOrDefault("amend", "")));
    }

    /** Returns {@code opencl} and {@code cpu}, and {@code gpu} first where there is one. */
    public List<String> devices() {
        if (devices == null) {
            devices = Stream.of("gpu", "opencl", "cpu").filter(Bench::exists).toList();
        }
        return devices;
    }

    public Inputs inputs() {
        return new Inputs(Path.of(
                options.getOrDefault("data", root().resolve("bench/target/data").toString())));
    }

    /** Returns a file of the corpus, or notes that it is missing. */
    public Optional<Path> corpus(String file) {
        Path corpus = Path.of(options.getOrDefault(
                "corpus", root().resolve("../shared/corpus").toString()));
        return existing(corpus.resolve(file), file + " (--corpus DIR)");
    }

    /** Returns a program in the folder that an option such as {@code --gap} gives. */
    public Optional<Path> peer(String option, String program) {
        String folder = options.get(option);
        String what = program + " (--" + option + " DIR)";
        if (folder == null) {
            skip(what + " was not given");
            return Optional.empty();
        }
        return existing(Path.of(folder, program), what);
    }

    public Optional<Path> existing(Path file, String what) {
        if (!Files.exists(file)) {
            skip(what + " was not found");
            return Optional.empty();
        }
        return Optional.of(file);
    }

    public SideBySide sideBySide() {
        String runs = options.get("runs");
        return new SideBySide(runs == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(runs)));
    }

    /** Times a call by its compute seconds, with no rival. */
    public <R> Timed<R> compute(String device, int threads, Function<Lockstep, R> call) throws Exception {
        return alone(sideBySide -> sideBySide.compute(device, threads, call));
    }

    /** Times Java code by the clock, with no rival. */
    public <R> Timed<R> clock(String name, Callable<R> code) throws Exception {
        return alone(sideBySide -> sideBySide.clock(name, code));
    }

    /** Times a whole process. The answer is what it printed, and the memory its resident peak. */
    public Timed<String> process(String name, String... command) throws Exception {
        return alone(sideBySide -> sideBySide.process(name, command));
    }

    /** Times a contestant that reports its own seconds, with no rival. */
    public <R> Timed<R> repeat(Callable<Timed<R>> run) throws Exception {
        return alone(sideBySide -> sideBySide.enter(run));
    }

    /** Stops the suite unless two contestants found the same. */
    public void agree(String what, Object ours, Object theirs) {
        if (!Objects.deepEquals(ours, theirs)) {
            throw new IllegalStateException("answers differ on " + what + ": " + ours + " and " + theirs);
        }
    }

    /** Adds a row; see {@link Row} for the target. */
    public void compare(String job, String input, Timing ours, @Nullable Timing peer, double target) {
        add(TableLines.of(new Row(job, input, ours, peer, target)));
    }

    public void limit(String what, double value, double most, String unit) {
        add(TableLines.of(new Limit(what, value, most, unit)));
    }

    public void skip(String why) {
        if (!skipped.contains(why)) {
            skipped.add(why);
            System.out.println("skipped: " + why);
        }
    }

    public Section section(Suite suite, String hardware) {
        String occasion = LocalDate.now(ZoneOffset.UTC) + ": " + hardware;
        return new Section(suite.title(), suite.method(), List.of(occasion), rows, skipped);
    }

    private <R> Timed<R> alone(Function<SideBySide, SideBySide.Entry<R>> entering) throws Exception {
        try (SideBySide sideBySide = sideBySide()) {
            SideBySide.Entry<R> entry = entering.apply(sideBySide);
            sideBySide.run();
            return new Timed<>(entry.answer(), entry.timing());
        }
    }

    private void add(PrintedRow row) {
        rows.add(row);
        System.out.println(row.line());
    }

    private static boolean exists(String device) {
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
            return true;
        } catch (DeviceException missing) {
            return false;
        }
    }
}
