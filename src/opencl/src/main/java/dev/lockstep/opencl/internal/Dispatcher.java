package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.core.internal.machine.RunCounters;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.opencl.internal.LaunchesInFlight.Piece;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a step's processors out as work-items, in the ways that {@code kernels/device.h} provides for. */
final class Dispatcher {
    private static final int LOCAL_BYTES_PER_ITEM = 16;
    private static final int SPANS_PER_THREAD = 64;
    private static final int GROUPS_PER_UNIT = 8;

    /** A GPU needs several work-items for each lane, to run some while others wait for memory. */
    private static final int ITEMS_PER_LANE = 16;

    /** No piece fills the device more often than this, however cheap the processors before it were. */
    private static final int MOST_GRIDS = 16;

    /** The aim for a piece. A GPU that drives a display ends a launch after about two seconds. */
    private static final long WATCHED_NANOS = 40_000_000;

    /** The aim where only an interrupt is waiting. */
    private static final long UNWATCHED_NANOS = 200_000_000;

    private enum Form {
        SPANS("_items", 4),
        ITEMS("_items", 2),
        GROUPS("_groups", 1);

        private final String suffix;
        private final int ownParameters;

        Form(String suffix, int ownParameters) {
            this.suffix = suffix;
            this.ownParameters = ownParameters;
        }
    }

    private record Launcher(Form form, Kernel kernel, int groupSize, LaunchSizer sizer) {}

    private final Session session;
    private final Programs programs;
    private final Tuning tuning;
    private final int units;
    private final int fullGrid;

    /** A CPU has no watchdog, but under GPU tuning it is paced all the same, so that it tests what a GPU does. */
    private final boolean watched;

    private final Map<Step, Launcher> launchers = new HashMap<>();
    private @Nullable DeviceStorage tickets;

    Dispatcher(Session session, DeviceOptions options) {
        this.session = session;
        this.programs = new Programs(session, options.cache());
        this.tuning = options.tuning();
        int all = session.device.computeUnits();
        this.units = session.device.isCpu() ? Math.min(options.threads(), all) : all;
        this.fullGrid = session.device.isGpu()
                ? session.device.lanes() * ITEMS_PER_LANE
                : units * GROUPS_PER_UNIT * Program.USUAL_GROUP_SIZE;
        this.watched = tuning == Tuning.GPU || !session.device.isCpu();
    }

    /** Returns the compute units in use. */
    int units() {
        return units;
    }

    /** Returns how many work-items fill the device under GPU tuning. */
    int fullGrid() {
        return fullGrid;
    }

    void launch(Step step, int processors, Object[] arguments, RunCounters meter) {
        Launcher launcher = launchers.get(step);
        if (launcher == null) {
            session.finish();
            long start = System.nanoTime();
            launcher = prepare(step);
            launchers.put(step, launcher);
            meter.addSetup(System.nanoTime() - start);
        }
        launcher.kernel.bindLast(arguments);
        int first = 0;
        while (first < processors) {
            Interrupts.check();
            int count = Math.min(processors - first, launcher.sizer.piece());
            int groups = bindRange(launcher, first, first + count);
            launcher.kernel.launch(groups, launcher.groupSize, new Piece(count, launcher.sizer, meter));
            first += count;
        }
    }

    /** Without a watchdog, measuring anew would cost each small job more than a long launch costs a large one. */
    void forgetPace() {
        if (watched) {
            for (Launcher launcher : launchers.values()) {
                launcher.sizer.forget();
            }
        }
    }

    void release() {
        for (Launcher launcher : launchers.values()) {
            launcher.kernel.release();
        }
        programs.release();
        if (tickets != null) {
            tickets.release();
        }
    }

    /** Returns the number of work-groups that the range needs. */
    private int bindRange(Launcher launcher, int first, int end) {
        Kernel kernel = launcher.kernel;
        int count = end - first;
        kernel.bind(0, first);
        if (launcher.form == Form.GROUPS) {
            return count;
        }
        kernel.bind(1, end);
        if (launcher.form == Form.ITEMS) {
            return Sizes.ceilDiv(count, launcher.groupSize);
        }
        kernel.bind(2, Sizes.ceilDiv(count, units * SPANS_PER_THREAD));
        kernel.bind(3, tickets());
        return Math.min(units, count);
    }

    private DeviceStorage tickets() {
        if (tickets == null) {
            DeviceStorage counter = new DeviceStorage(session, Element.INT, 1, null);
            try {
                counter.write(0, new int[1], 0, 1);
            } catch (RuntimeException failure) {
                counter.release();
                throw failure;
            }
            tickets = counter;
        }
        return tickets;
    }

    private Launcher prepare(Step step) {
        if (tuning == Tuning.CPU) {
            Kernel kernel = kernel(step, Form.SPANS, BuildOptions.forCpuTuning(session.device));
            return new Launcher(Form.SPANS, kernel, 1, spanSizer());
        }
        Form form = step.hasGroupForm() ? Form.GROUPS : Form.ITEMS;
        long localBytes = Math.min(BuildOptions.MOST_LOCAL_BYTES, session.device.localBytes());
        long allowed = Math.min(session.device.largestGroup(), localBytes / LOCAL_BYTES_PER_ITEM);
        int size = Integer.highestOneBit((int) Math.min(step.program().wantedGroupSize(), allowed));
        for (; ; size /= 2) {
            Kernel kernel = kernel(step, form, BuildOptions.forGpuTuning(size, localBytes));
            if (size == 1 || size <= kernel.largestGroup()) { // A kernel that needs many registers allows less.
                int items = form == Form.GROUPS ? size : Math.min(size, Program.USUAL_GROUP_SIZE);
                return new Launcher(form, kernel, items, gridSizer(items, form == Form.GROUPS ? 1 : items));
            }
            kernel.release();
        }
    }

    private Kernel kernel(Step step, Form form, String options) {
        int parameters = form.ownParameters + step.parameters().size();
        return new Kernel(session, programs.get(step.program(), options), step.name() + form.suffix, parameters);
    }

    private LaunchSizer spanSizer() {
        return watched
                ? new LaunchSizer(units, units, MOST_GRIDS * fullGrid, WATCHED_NANOS)
                : new LaunchSizer(units, units * SPANS_PER_THREAD, Integer.MAX_VALUE, UNWATCHED_NANOS);
    }

    /** A piece has at least a work-group for each compute unit, since fewer would take as long. */
    private LaunchSizer gridSizer(int itemsAGroup, int processorsAGroup) {
        int groups = Math.max(1, fullGrid / Math.max(itemsAGroup, Program.USUAL_GROUP_SIZE));
        int most = MOST_GRIDS * groups;
        if (session.device.isPocl() && session.device.isCpu()) {
            most = Math.min(most, (Kernel.SMALL_GRID - 1) / itemsAGroup);
        }
        return new LaunchSizer(
                Math.min(units, groups) * processorsAGroup,
                groups * processorsAGroup,
                most * processorsAGroup,
                WATCHED_NANOS);
    }
}
