package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.function.Consumer;

/** Brings numbered cycles to a consumer through a window of bounded size, and stops at a limit. */
final class CycleOutput {
    /** Launches the step that writes {@code count} cycles, leaving out the first {@code skipped}. */
    interface Window {
        void write(long skipped, int count, Ints cycles);
    }

    private final Machine machine;
    private final int length;
    private final int window;
    private final long limit;
    private final Consumer<int[]> consumer;
    private long written;
    private Roots part = new Roots(0, 0);
    private int whole;

    CycleOutput(Machine machine, int length, int window, long limit, Consumer<int[]> consumer) {
        this.machine = machine;
        this.length = length;
        this.window = window;
        this.limit = limit;
        this.consumer = consumer;
    }

    /** Says which part of the whole listing the next {@link #write} is, for the sake of its progress. */
    void covering(Roots part, int whole) {
        this.part = part;
        this.whole = whole;
    }

    void write(long available, Window source) {
        long wanted = Math.min(available, limit - written);
        int[] vertices = new int[length * (int) Math.min(wanted, window)];
        try (Ints cycles = machine.ints(vertices.length)) {
            for (long skipped = 0; skipped < wanted; skipped += window) {
                int count = (int) Math.min(window, wanted - skipped);
                source.write(skipped, count, cycles);
                cycles.read(0, vertices, 0, length * count);
                Backend.of(machine).meter().delivered();
                for (int i = 0; i < count; i++) {
                    Interrupts.check();
                    consumer.accept(Arrays.copyOfRange(vertices, length * i, length * (i + 1)));
                }
                Backend.of(machine)
                        .progress(
                                part.first()
                                        + (long) ((double) part.size() * (double) (skipped + count) / (double) wanted),
                                whole);
            }
        }
        written += wanted;
        Backend.of(machine).progress(part.end(), whole);
    }

    long written() {
        return written;
    }

    boolean isFull() {
        return written == limit;
    }
}
