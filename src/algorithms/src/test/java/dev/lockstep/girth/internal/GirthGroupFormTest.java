package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.AS_IF_LARGE;
import static dev.lockstep.girth.internal.Samples.FAST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The breadth-first search by whole work-groups, which a GPU uses for roots that outgrow their first room. */
class GirthGroupFormTest {
    @Test
    @Tag("oclgrind")
    void groupsFindAndCountOddAndEvenCycles() {
        CsrGraph petersen = Samples.graph6("IheA@GUAo\n").get(0);
        CsrGraph complete = CsrGraph.of(GraphGenerator.seeded(0).completeBipartite(3, 35));
        assertSameInGroups(petersen, FAST.withCount(true), 1);
        assertSameInGroups(petersen, FAST.withParity(Parity.ODD), Backend.NO_QUOTA);
        assertSameInGroups(complete, FAST.withCount(true), Backend.NO_QUOTA);
    }

    @Test
    void groupsAgreeOnWideLevelsAndHubsUnderAnyQuota() {
        GraphGenerator generator = GraphGenerator.seeded(3);
        List<CsrGraph> graphs = List.of(
                CsrGraph.of(generator.regular(700, 3)),
                CsrGraph.of(generator.completeBipartite(3, 200)),
                CsrGraph.of(generator.rmat(11, 4)),
                TestGraphs.random(1500, 1000, 5),
                Samples.grid(12, false),
                Samples.ring(101, false));
        for (CsrGraph graph : graphs) {
            assertSameInGroups(graph, FAST.withCount(true).withLocalGirths(true), Backend.NO_QUOTA);
            assertSameInGroups(graph, FAST.withCount(true), 300);
            assertSameInGroups(graph, FAST.withParity(Parity.ODD), 300);
            assertSameInGroups(graph, FAST.withThrough(1), 1);
        }
    }

    @Test
    void scratchMemoryFollowsTheMachine() {
        ScratchLayout layout = new ScratchLayout(1 << 16, 1, 1 << 16, 0, 0, Long.MAX_VALUE);
        try (Backend machine = new CpuMachine(1, Tuning.GPU)) {
            Scratch scratch = layout.allocate(machine, 1 << 16, 160);
            assertThat(scratch.workers()).isEqualTo(160);
            assertThat((long) scratch.cells().length() * Long.BYTES).isGreaterThan(128 << 20);
        }
    }

    private static void assertSameInGroups(CsrGraph graph, GirthOptions options, int quota) {
        Girth expected = Machines.onCpu(machine -> Girths.of(machine, graph, options, AS_IF_LARGE));
        Girth inGroups = Machines.onOpenCl(Tuning.GPU, machine -> {
            Backend.of(machine).limitQuota(quota);
            return Girths.of(machine, graph, options, AS_IF_LARGE);
        });
        assertThat(inGroups).isEqualTo(expected);
    }
}
