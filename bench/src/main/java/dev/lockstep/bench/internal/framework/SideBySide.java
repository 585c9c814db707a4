package dev.lockstep.bench.internal.framework;

import dev.lockstep.Lockstep;
import dev.lockstep.RunReport;
import dev.lockstep.Settings;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Contestants that take turns, so that a drift in the machine's speed falls on all of them alike. */
public final class SideBySide implements AutoCloseable {
    private static final int FEWEST_RUNS = 3;
    private static final int MOST_RUNS = 15;
    private static final double WARM_UP_SECONDS = 0.5;
    private static final double MEASURING_SECONDS = 2;
    /** A run this long has warmed itself up, well enough if it has no close rival. */
    private static final double LONG_RUN_SECONDS = 3;
    /** A run this short would feel the cold caches and idle cores that a rival's turn leaves. */
    private static final double SHORT_RUN_SECONDS = 0.25;

    private final OptionalInt fewestRuns;
    private final boolean onlyOnce;
    private final List<Entry<?>> entries = new ArrayList<>();
    private final List<Lockstep> opened = new ArrayList<>();

    /** A contestant. It has an outcome once all have run. */
    public final class Entry<R> {
        private final Callable<Timed<R>> contestant;
        private final List<Timing> timings = new ArrayList<>();
        private @Nullable Timed<R> last;
        private int planned;
        private boolean isShort;
        private boolean isProcess;
        private boolean fillsCaches;
        private boolean startsDevice;

        private Entry(Callable<Timed<R>> contestant) {
            this.contestant = contestant;
        }

        /** Returns the answer of the last run. */
        public R answer() {
            return Objects.requireNonNull(last).answer();
        }

        public Timing timing() {
            return Timing.pooled(timings);
        }

        /** Also plans how many more runs fit into its time. */
        private void warmUp() throws Exception {
            long start = System.nanoTime();
            Timing first = runOnce();
            if (first.best() >= LONG_RUN_SECONDS && !hasRivals() && !fillsCaches) {
                timings.add(first);
                planned = fewestRuns.orElse(1) - 1;
                return;
            }
            double seconds = secondsSince(start);
            if (startsDevice && first.best() < WARM_UP_SECONDS) {
                // Starting the device and loading its kernels has warmed nothing up.
                start = System.nanoTime();
            }
            while (secondsSince(start) < WARM_UP_SECONDS) {
                long again = System.nanoTime();
                runOnce();
                seconds = secondsSince(again);
            }
            isShort = seconds < SHORT_RUN_SECONDS && !isProcess;
            int fitting = (int) Math.min(MOST_RUNS, Math.ceil(MEASURING_SECONDS / seconds));
            planned = Math.max(fewestRuns.orElse(FEWEST_RUNS), fitting);
        }

        private void takeTurn() throws Exception {
            if (isShort && hasRivals()) {
                runOnce();
            }
            timings.add(runOnce());
        }

        private Timing runOnce() throws Exception {
            last = contestant.call();
            return last.timing();
        }
    }

    SideBySide(OptionalInt fewestRuns, boolean onlyOnce) {
        this.onlyOnce = onlyOnce;
        this.fewestRuns = fewestRuns;
    }

    /** Enters a contestant that reports its own seconds. */
    public <R> Entry<R> enter(Callable<Timed<R>> contestant) {
        Entry<R> entry = new Entry<>(contestant);
        entries.add(entry);
        return entry;
    }

    /** Enters a call, timed by its compute seconds; the memory is the peak of the machine's buffers. */
    public <R> Entry<R> compute(String device, int threads, Function<Lockstep, R> call) {
        Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device).withThreads(threads));
        opened.add(lockstep);
        String name = device + (threads == Bench.THREADS ? "" : ", " + threads + " thread");
        Entry<R> entry = enter(() -> {
            R answer = call.apply(lockstep);
            RunReport run = lockstep.lastRun();
            return new Timed<>(answer, new Timing(name, new double[] {run.computeSeconds()}, run.peakBytes()));
        });
        entry.startsDevice = true;
        return entry;
    }

    /** Enters a call once for each device, in their order. */
    public <R> Map<String, Entry<R>> computeOnEach(List<String> devices, Function<Lockstep, R> call) {
        Map<String, Entry<R>> byDevice = new LinkedHashMap<>();
        devices.forEach(device -> byDevice.put(device, compute(device, Bench.THREADS, call)));
        return byDevice;
    }

    /** Enters Java code, timed by the clock. */
    public <R> Entry<R> clock(String name, Callable<R> code) {
        return enter(() -> {
            long start = System.nanoTime();
            R answer = code.call();
            return new Timed<>(answer, Timing.of(name, secondsSince(start)));
        });
    }

    /** Enters a whole process. Its memory is the resident peak. */
    public Entry<Outcome> process(String name, List<String> command) {
        Entry<Outcome> entry = enter(() -> {
            Outcome outcome = Programs.run(command);
            return new Timed<>(outcome, outcome.timing(name));
        });
        entry.isProcess = true;
        return entry;
    }

    /** Enters a command of Lockstep as a whole process. Its first run never counts, as it may compile kernels. */
    public Entry<Outcome> lockstep(String words, Object... further) {
        Entry<Outcome> entry = process("auto", Programs.lockstep(Bench.launcher(), words, further));
        entry.fillsCaches = true;
        return entry;
    }

    /** Warms each contestant up, then spreads the runs of each evenly over the same rounds. */
    public void run() throws Exception {
        for (Entry<?> entry : entries) {
            if (onlyOnce) {
                entry.timings.add(entry.runOnce());
            } else {
                entry.warmUp();
            }
        }
        int rounds = entries.stream().mapToInt(entry -> entry.planned).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            for (Entry<?> entry : entries) {
                if ((round * entry.planned + rounds / 2) % rounds < entry.planned) {
                    entry.takeTurn();
                }
            }
        }
    }

    @Override
    public void close() {
        opened.forEach(Lockstep::close);
    }

    private boolean hasRivals() {
        return entries.size() > 1;
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
