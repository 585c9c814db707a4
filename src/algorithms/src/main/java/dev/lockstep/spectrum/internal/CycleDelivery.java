package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.internal.Cycles;
import dev.lockstep.internal.steps.girth.Turn;
import dev.lockstep.internal.steps.spectrum.CycleWindow;
import dev.lockstep.internal.steps.spectrum.EnumerateSteps;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.function.Consumer;

/** Brings numbered cycles to a consumer, through a window that moves on whenever all workers wait for room in it. */
final class CycleDelivery {
    private final Machine machine;
    private final int length;
    private final Consumer<int[]> consumer;
    private CycleWindow window;

    CycleDelivery(Machine machine, CycleWindow window, int length, Consumer<int[]> consumer) {
        this.machine = machine;
        this.window = window;
        this.length = length;
        this.consumer = consumer;
    }

    CycleWindow window() {
        return window;
    }

    void deliverIfFull(Turn turn) {
        int[] waiting = window.waiting().toArray();
        if (waiting[EnumerateSteps.FOR_ROOM] == turn.number() && waiting[EnumerateSteps.FOR_FUEL] != turn.number()) {
            deliverUpTo(window.first() + window.capacity());
        }
    }

    void deliverUpTo(long end) {
        int[] vertices = window.cycles().toArray(0, (int) (end - window.first()) * length);
        Backend.of(machine).meter().delivered();
        for (int from = 0; from < vertices.length; from += length) {
            consumer.accept(Cycles.turned(Arrays.copyOfRange(vertices, from, from + length), false, -1));
        }
        window = window.withFirst(end);
    }
}
