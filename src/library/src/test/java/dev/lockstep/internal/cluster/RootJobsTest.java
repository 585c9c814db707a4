package dev.lockstep.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootJobsTest {
    private static final Graph GRAPH = TestGraphs.random(300, 700, 2);

    /** Sends jobs and parts through serialization, and merges them backwards. */
    private static final class Loopback implements Cluster {
        private int parts;

        @Override
        public <P extends Serializable> Outcome<P> run(RootJob<P> job, CsrGraph graph, Workload workload) {
            P merged = null;
            for (Roots roots : Roots.all(graph).split(37)) {
                P part = sent(Machines.onCpu(machine -> sent(job).part(machine, graph, roots)));
                merged = merged == null ? part : job.merge(part, merged);
                parts++;
            }
            return new Outcome<>(merged, new Run("elsewhere", "fast", 0, 0, 0, 0, 0, 0, 0, 0, 0, null));
        }
    }

    @Test
    void girthSplits() {
        for (Parity parity : Parity.values()) {
            assertSplits(lockstep -> lockstep.girth(
                    GRAPH, GirthOptions.defaults().withParity(parity).withCount(true)));
        }
        assertSplits(lockstep -> lockstep.girth(GRAPH, GirthOptions.defaults().withThrough(7)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void cycleCountsSplit(int length) {
        assertSplits(lockstep -> lockstep.countCycles(GRAPH, length));
        assertSplits(lockstep -> lockstep.countCyclesPerVertex(GRAPH, CycleOptions.ofLength(length)));
    }

    @Test
    void distancesSplit() {
        assertSplits(lockstep -> lockstep.distances(GRAPH));
    }

    private static void assertSplits(Function<Lockstep, Object> call) {
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice("cpu"))) {
            Object whole = call.apply(lockstep);
            Loopback cluster = new Loopback();
            RootJobs.enter(cluster);
            assertThat(call.apply(lockstep)).isEqualTo(whole);
            assertThat(cluster.parts).isEqualTo(9);
            assertThat(lockstep.lastRun().device()).isEqualTo("elsewhere");
        } finally {
            RootJobs.leave();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
