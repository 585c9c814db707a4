package dev.lockstep.core.internal.machine;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Sizes;
import java.io.Serializable;

/**
 * What an algorithm expects of a job, from the input's size alone, so that {@code auto} can choose a device. The right
 * order of magnitude is enough.
 *
 * @param accesses the memory accesses of all processors together
 * @param uploadBytes the input that a device must be given
 * @param width the work-items that a typical launch keeps busy under GPU tuning, a group form's counted one by one
 * @param roundTrips how often the driver waits for a result before it can go on
 */
public record Workload(double accesses, double uploadBytes, double width, double roundTrips) implements Serializable {
    public static final Workload NONE = new Workload(0, 0, 0, 0);

    /** Describes a job whose input is a graph's rows and, if {@code weighted}, its weights. */
    public static Workload onGraph(Graph graph, boolean weighted, double accesses, double width, double roundTrips) {
        double arcs = (graph.isDirected() ? 1.0 : 2.0) * (double) graph.edgeCount();
        double bytesEach = Integer.BYTES + (weighted && graph.isWeighted() ? Long.BYTES : 0);
        return new Workload(
                accesses, (double) Integer.BYTES * graph.vertexCount() + bytesEach * arcs, width, roundTrips);
    }

    /** Describes a job that reads an unweighted graph about once. */
    public static Workload onePass(Graph graph, double width, double roundTrips) {
        return onGraph(graph, false, graph.vertexCount() + 2.0 * (double) graph.edgeCount(), width, roundTrips);
    }

    /** Returns the rounds of an algorithm that halves so many items in each. */
    public static double halvings(long items) {
        return Sizes.ceilLog2(Math.max(2, items));
    }

    /** Describes two jobs of which one follows the other. */
    public Workload then(Workload other) {
        return new Workload(
                accesses + other.accesses,
                uploadBytes + other.uploadBytes,
                Math.max(width, other.width),
                roundTrips + other.roundTrips);
    }

    /** Describes one of so many equal parts of the job, each of which needs the whole input. */
    public Workload part(int parts) {
        return new Workload(accesses / parts, uploadBytes, width / parts, roundTrips);
    }

    /** Describes two jobs that share their launches. */
    public Workload beside(Workload other) {
        return new Workload(
                accesses + other.accesses,
                uploadBytes + other.uploadBytes,
                width + other.width,
                Math.max(roundTrips, other.roundTrips));
    }
}
