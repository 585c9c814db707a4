package dev.lockstep.spark.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.cluster.Cluster;
import dev.lockstep.internal.cluster.RootJob;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.questions.internal.DeviceOptions;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Broadcasts a graph, and gives each task a range of its roots. */
final class SparkCluster implements Cluster {
    private static final OpenDevices<Runner> CONTEXTS = new OpenDevices<>();

    private final JavaSparkContext spark;
    private final PortableQuestion question;
    private final int parts;
    private boolean used;

    /** The arrays of a graph. Names stay with the driver. */
    private record Arcs(int[] offsets, int[] targets, long @Nullable [] weights, int scale, boolean directed)
            implements Serializable {
        CsrGraph graph() {
            return new CsrGraph(new Csr(offsets, targets, weights, scale), directed, Names.countingFrom(0));
        }
    }

    /** The counts of a {@link Run}. They add up over the tasks, except that the peak and the longest launch are the largest. */
    private record Effort(
            String device, int rounds, double longestLaunch, long launches, long uploaded, long downloaded, long peak)
            implements Serializable {
        Effort plus(Effort other) {
            return new Effort(
                    device,
                    rounds + other.rounds,
                    Math.max(longestLaunch, other.longestLaunch),
                    launches + other.launches,
                    uploaded + other.uploaded,
                    downloaded + other.downloaded,
                    Math.max(peak, other.peak));
        }
    }

    /** Merged parts; or a limit that a part met, which another try would only meet again. */
    private record Share<P extends Serializable>(
            @Nullable P merged, Effort effort, @Nullable ResourceLimitException refusal) implements Serializable {
        Share<P> plus(Share<P> other, RootJob<P> job) {
            if (merged == null || other.merged == null) {
                return merged == null ? this : other;
            }
            return new Share<>(job.merge(merged, other.merged), effort.plus(other.effort), null);
        }
    }

    SparkCluster(JavaSparkContext spark, PortableQuestion question, int parts) {
        this.spark = spark;
        this.question = question;
        this.parts = parts;
    }

    /** Returns whether anything was split since the last call. */
    boolean takeUsed() {
        boolean was = used;
        used = false;
        return was;
    }

    @Override
    public <P extends Serializable> Outcome<P> run(RootJob<P> job, CsrGraph graph, Workload workload) {
        used = true;
        long start = System.nanoTime();
        Csr out = graph.out();
        Broadcast<Arcs> arcs = spark.broadcast(
                new Arcs(out.offsets(), out.targets(), out.weights(), graph.weightScale(), graph.isDirected()));
        try {
            long vertices = graph.vertexCount();
            int count = (int) Math.max(1, Math.min(parts, vertices));
            PortableQuestion asked = question;
            Share<P> all = spark.parallelize(IntStream.range(0, count).boxed().toList(), count)
                    .map(part -> share(
                            asked,
                            job,
                            arcs.value().graph(),
                            new Roots((int) (vertices * part / count), (int) (vertices * (part + 1) / count)),
                            workload.part(count)))
                    // Merged on an executor: counts for each vertex from every task could overwhelm the driver.
                    .repartition(1)
                    .reduce((one, other) -> one.plus(other, job));
            if (all.merged() == null) {
                throw Objects.requireNonNull(all.refusal());
            }
            Effort effort = all.effort();
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            return new Outcome<>(
                    all.merged(),
                    new Run(
                            effort.device(),
                            "fast",
                            0,
                            effort.rounds(),
                            0,
                            seconds,
                            effort.longestLaunch(),
                            effort.launches(),
                            effort.uploaded(),
                            effort.downloaded(),
                            effort.peak(),
                            null));
        } finally {
            arcs.unpersist(false);
        }
    }

    private static <P extends Serializable> Share<P> share(
            PortableQuestion asked, RootJob<P> job, CsrGraph graph, Roots roots, Workload workload) {
        PortableQuestion question = asked.forTask(TaskContext.get());
        DeviceOptions devices = question.create().devices();
        Runner runner =
                CONTEXTS.borrow(question, () -> new Runner(devices.settings(devices.device(), FileRecords::log)));
        try {
            P part = runner.run("fast", workload, machine -> job.part(machine, graph, roots));
            Run run = runner.lastRun();
            return new Share<>(
                    part,
                    new Effort(
                            run.device(),
                            run.rounds(),
                            run.longestLaunchSeconds(),
                            run.launches(),
                            run.bytesUploaded(),
                            run.bytesDownloaded(),
                            run.peakBytes()),
                    null);
        } catch (ResourceLimitException refusal) {
            return new Share<>(null, new Effort(devices.device(), 0, 0, 0, 0, 0, 0), refusal);
        } finally {
            CONTEXTS.giveBack(question, runner);
        }
    }
}
