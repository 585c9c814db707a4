package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.core.internal.trapezoids.Channels;

/** What a trapezoid graph's spanning forest asks of a device. */
public final class TrapezoidWorkloads {
    private TrapezoidWorkloads() {}

    public static Workload of(TrapezoidDiagram diagram) {
        double size = diagram.size();
        return ((Channels) diagram).top() instanceof Channels.Ranks
                ? new Workload(5 * size, 4 * Integer.BYTES * size, size, 2)
                : new Workload(100 * size, 4 * Long.BYTES * size, size, 8);
    }
}
