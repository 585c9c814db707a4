package dev.lockstep.internal.cluster;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.CycleWorkloads;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.distances.internal.AllDistances;
import dev.lockstep.distances.internal.DistanceWorkloads;
import dev.lockstep.distances.internal.Histogram;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.GirthPart;
import dev.lockstep.girth.internal.GirthWorkloads;
import dev.lockstep.girth.internal.Girths;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.steps.Machine;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code fast} algorithms that split by roots, as a cluster runs them. The library's calls come here while their
 * thread has a cluster, so a command needs no second form and writes the same record.
 */
public final class RootJobs {
    private static final ThreadLocal<Cluster> CLUSTER = new ThreadLocal<>();

    private RootJobs() {}

    /** Gives this thread's calls to a cluster until {@link #leave}. */
    public static void enter(Cluster cluster) {
        CLUSTER.set(cluster);
    }

    public static void leave() {
        CLUSTER.remove();
    }

    public static boolean haveCluster() {
        return CLUSTER.get() != null;
    }

    public static Girth girth(Runner runner, CsrGraph graph, GirthOptions options) {
        GirthJob job = new GirthJob(options.parity(), options.through().orElse(-1), options.count(), options.budget());
        return run(runner, job, graph, GirthWorkloads.of(graph, options)).answer(graph.isDirected(), options);
    }

    public static CycleCount countCycles(Runner runner, CsrGraph graph, CycleOptions options, boolean perVertex) {
        Counts counts =
                run(runner, new CountJob(options.length(), perVertex), graph, CycleWorkloads.of(graph, options));
        return counts.unpacked();
    }

    public static DistanceSummary distances(Runner runner, CsrGraph graph) {
        return run(runner, new DistanceJob(), graph, DistanceWorkloads.of(graph, DistanceAlgorithm.FAST))
                .summary(graph.vertexCount(), graph.isDirected());
    }

    private static <P extends Serializable> P run(Runner runner, RootJob<P> job, CsrGraph graph, Workload workload) {
        Cluster.Outcome<P> outcome = Objects.requireNonNull(CLUSTER.get()).run(job, graph, workload);
        runner.ranElsewhere(outcome.run());
        return outcome.merged();
    }

    /** Options and results travel as records, so that the public classes promise no serial form. */
    private record GirthJob(Parity parity, int through, boolean count, long budget) implements RootJob<GirthPart> {
        @Override
        public GirthPart part(Machine machine, CsrGraph graph, Roots roots) {
            GirthOptions options =
                    GirthOptions.defaults().withParity(parity).withCount(count).withBudget(budget);
            return Girths.part(
                    machine, graph, through < 0 ? options : options.withThrough(through), roots.first(), roots.end());
        }

        @Override
        public GirthPart merge(GirthPart one, GirthPart other) {
            return one.merge(other);
        }
    }

    private record Counts(int length, long total, long @Nullable [] perVertex) implements Serializable {
        Counts(CycleCount count) {
            this(count.length(), count.total(), count.perVertex().orElse(null));
        }

        CycleCount unpacked() {
            return perVertex == null ? CycleCount.of(length, total) : CycleCount.of(length, total, perVertex);
        }
    }

    private record CountJob(int length, boolean perVertex) implements RootJob<Counts> {
        @Override
        public Counts part(Machine machine, CsrGraph graph, Roots roots) {
            return new Counts(new ShortCycles(machine, graph, CycleOptions.ofLength(length)).count(roots, perVertex));
        }

        @Override
        public Counts merge(Counts one, Counts other) {
            return new Counts(ShortCycles.merge(one.unpacked(), other.unpacked()));
        }
    }

    private record DistanceJob() implements RootJob<Histogram> {
        @Override
        public Histogram part(Machine machine, CsrGraph graph, Roots roots) {
            return new AllDistances(machine, graph, DistanceAlgorithm.FAST).histogram(roots);
        }

        @Override
        public Histogram merge(Histogram one, Histogram other) {
            return one.merge(other);
        }
    }
}
