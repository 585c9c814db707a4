package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.core.internal.machine.RunCounters;
import dev.lockstep.core.internal.machine.Step;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a step's processors out as work-items, in the ways that {@code kernels/device.h} provides for. */
final class Dispatcher {
    private static final int MOST_LOCAL_BYTES = 32_768;
    private static final int LOCAL_BYTES_PER_ITEM = 16;
    private static final int SPANS_PER_THREAD = 64;
    private static final int GROUPS_PER_UNIT = 8;
    private static final int MOST_ITEMS_AT_ONCE = 1 << 24;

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
    private final Map<Step, Launcher> launchers = new HashMap<>();
    private @Nullable DeviceStorage tickets;

    Dispatcher(Session session, DeviceOptions options) {
        this.session = session;
        this.programs = new Programs(session, options.cache());
        this.tuning = options.tuning();
        int all = session.device.computeUnits();
        this.units = session.device.isCpu() ? Math.min(options.threads(), all) : all;
    }

    /** Returns the compute units in use. */
    int units() {
        return units;
    }

    /** Returns how many work-items fill the device under GPU tuning. */
    int fullGrid() {
        return units * GROUPS_PER_UNIT * Program.USUAL_GROUP_SIZE;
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
        while (processors - first > launcher.sizer.piece()) {
            int end = first + launcher.sizer.piece();
            launcher.sizer.took(launcher.kernel.run(bindRange(launcher, first, end), launcher.groupSize, meter));
            first = end;
            Interrupts.check();
        }
        int groups = bindRange(launcher, first, processors);
        if (tuning == Tuning.GPU) {
            launcher.kernel.run(groups, launcher.groupSize, meter);
        } else {
            launcher.kernel.enqueue(groups, launcher.groupSize, meter);
        }
    }

    void forgetPace() {
        for (Launcher launcher : launchers.values()) {
            launcher.sizer.forget();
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
            String macros = session.device.isCpu() ? "-DCPU_TUNING -DCPU_DEVICE" : "-DCPU_TUNING";
            return new Launcher(Form.SPANS, kernel(step, Form.SPANS, macros), 1, sizer(units, MOST_ITEMS_AT_ONCE));
        }
        Form form = step.hasGroupForm() ? Form.GROUPS : Form.ITEMS;
        long localBytes = Math.min(MOST_LOCAL_BYTES, session.device.localBytes());
        long allowed = Math.min(session.device.largestGroup(), localBytes / LOCAL_BYTES_PER_ITEM);
        int size = Integer.highestOneBit((int) Math.min(step.program().wantedGroupSize(), allowed));
        for (; ; size /= 2) {
            Kernel kernel = kernel(step, form, "-DGROUP_SIZE=" + size + " -DLOCAL_BYTES=" + localBytes);
            if (size == 1 || size <= kernel.largestGroup()) { // A kernel that needs many registers allows less.
                int itemsEach = form == Form.GROUPS ? Program.USUAL_GROUP_SIZE : 1;
                int items = form == Form.GROUPS ? size : Math.min(size, Program.USUAL_GROUP_SIZE);
                return new Launcher(form, kernel, items, sizer(fullGrid() / itemsEach, MOST_ITEMS_AT_ONCE / itemsEach));
            }
            kernel.release();
        }
    }

    private Kernel kernel(Step step, Form form, String macros) {
        int parameters = form.ownParameters + step.parameters().size();
        return new Kernel(session, programs.get(step.program(), macros), step.name() + form.suffix, parameters);
    }

    /** A CPU has no watchdog, but under GPU tuning it is paced all the same, so that it tests what a GPU does. */
    private LaunchSizer sizer(int least, int most) {
        return session.device.isCpu() && tuning == Tuning.CPU ? LaunchSizer.unlimited() : new LaunchSizer(least, most);
    }
}
