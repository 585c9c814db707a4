package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.core.internal.machine.RunCounters;
import dev.lockstep.opencl.internal.LaunchesInFlight.Piece;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;

/** A short test of long loops, 64-bit sums, atomics and barriers, whose verdict is kept for each device and driver. */
public final class Canary {
    static final int TURNS = 1 << 18;
    static final int ITEMS = 1024;

    private static final long ADDEND = (37L << 32) - 5;
    private static final String PASSED = "passed";
    private static final Map<OpenClDevice, String> VERDICTS = new ConcurrentHashMap<>();

    /** What {@code canary.cl} leaves in its two buffers. */
    record Results(int[] cells, long[] sums) {
        static Results expected() {
            long[] sums = new long[ITEMS];
            for (int item = 0; item < ITEMS; item++) {
                sums[item] = ADDEND;
                for (int i = 0; i < item % 8; i++) {
                    sums[item] += ADDEND * item + sums[item] / 7 + Math.multiplyHigh(sums[item], ADDEND);
                }
            }
            int state = 1;
            for (int turn = 0; turn < TURNS; turn++) {
                state ^= state << 13;
                state ^= state >>> 17;
                state ^= state << 5;
            }
            int total = ITEMS * (ITEMS - 1) / 2;
            return new Results(new int[] {0, 0, total, 1 - ITEMS, ITEMS - 1, Integer.MAX_VALUE, TURNS, state}, sums);
        }

        List<String> faults() {
            Results right = expected();
            List<String> faults = new ArrayList<>();
            if (cells[6] != TURNS) {
                faults.add("it ends a loop of " + TURNS + " turns after " + cells[6]);
            } else if (cells[7] != right.cells[7]) {
                faults.add("it computes a long loop wrongly");
            }
            if (!Arrays.equals(sums, right.sums)) {
                faults.add("its 64-bit sums are wrong");
            }
            if (!Arrays.equals(cells, 1, 6, right.cells, 1, 6)) {
                faults.add("its atomics lose updates");
            }
            if (cells[0] != 0) {
                faults.add("its barriers do not hold a group together");
            }
            return faults;
        }
    }

    private Canary() {}

    /**
     * Says what the device gets wrong, if anything. A driver that fails outright throws, and is tried again next time.
     *
     * @param programs the folder of compiled programs, beside which verdicts are kept
     */
    public static Optional<String> fault(OpenClDevice device, @Nullable Path programs) {
        String verdict = VERDICTS.get(device);
        if (verdict == null) {
            verdict = verdict(device, verdictsBeside(programs));
            VERDICTS.put(device, verdict);
        }
        return verdict.equals(PASSED) ? Optional.empty() : Optional.of(verdict);
    }

    /** Says what an earlier test found wrong, and runs nothing on the device. */
    public static Optional<String> knownFault(OpenClDevice device, @Nullable Path programs) {
        return stored(device, verdictsBeside(programs)).filter(verdict -> !verdict.equals(PASSED));
    }

    static String verdict(OpenClDevice device, @Nullable ProgramCache cache) {
        Optional<String> stored = stored(device, cache);
        if (stored.isPresent()) {
            return stored.get();
        }
        List<String> faults;
        try {
            faults = run(device, new CanaryProgram()).faults();
        } catch (CLException failure) {
            throw DriverErrors.of("run a first test on " + device.name(), failure);
        }
        String verdict = faults.isEmpty() ? PASSED : String.join(", and ", faults);
        if (cache != null) {
            cache.store(key(device), () -> verdict.getBytes(StandardCharsets.UTF_8));
        }
        return verdict;
    }

    static String key(OpenClDevice device) {
        return String.join("\n", device.name(), device.driver(), new CanaryProgram().source());
    }

    private static Optional<String> stored(OpenClDevice device, @Nullable ProgramCache cache) {
        return Optional.ofNullable(cache == null ? null : cache.load(key(device)))
                .map(verdict -> new String(verdict, StandardCharsets.UTF_8));
    }

    private static @Nullable ProgramCache verdictsBeside(@Nullable Path programs) {
        return programs == null ? null : new ProgramCache(programs.resolveSibling("verdicts"));
    }

    private static Results run(OpenClDevice device, Program program) {
        Session session;
        try (SignalGuard guard = new SignalGuard()) {
            session = new Session(device, DeviceOptions.of(Tuning.GPU));
        }
        Programs programs = new Programs(session, null);
        List<Runnable> releases = new ArrayList<>();
        try {
            Results results = new Results(new int[8], new long[ITEMS]);
            Kernel kernel = new Kernel(session, programs.get(program, BuildOptions.PLAIN), "canary", 4);
            releases.add(kernel::release);
            DeviceStorage cells = new DeviceStorage(session, Element.INT, results.cells.length, null);
            releases.add(cells::release);
            DeviceStorage sums = new DeviceStorage(session, Element.LONG, ITEMS, null);
            releases.add(sums::release);
            cells.write(0, results.cells, 0, results.cells.length);
            kernel.bindLast(new Object[] {cells, sums, TURNS, ADDEND});
            long allowed = Math.min(device.largestGroup(), kernel.largestGroup());
            int size = Integer.highestOneBit((int) Math.min(Program.USUAL_GROUP_SIZE, allowed));
            kernel.launch(
                    ITEMS / size, size, new Piece(ITEMS, new LaunchSizer(ITEMS, ITEMS, ITEMS, 1), new RunCounters()));
            cells.read(0, results.cells, 0, results.cells.length);
            sums.read(0, results.sums, 0, ITEMS);
            return results;
        } finally {
            session.drain();
            releases.forEach(Runnable::run);
            programs.release();
            session.release();
        }
    }

    private static final class CanaryProgram extends Program {
        CanaryProgram() {
            super("canary.cl");
        }

        @Override
        public String source() {
            try (InputStream text = Objects.requireNonNull(Canary.class.getResourceAsStream(name()))) {
                return new String(text.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }
}
