package dev.lockstep.girth.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.internal.steps.girth.ScratchSteps;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Longs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    @Tag("oclgrind")
    void touchingReachesEachPageOfTheStretchesAndNoTable() {
        int slots = 4;
        int stretch = 513;
        long[] touched = Machines.agreed(machine -> {
            Longs cells = Buffers.longs(machine, 2 * (slots + stretch), -1);
            ScratchSteps.touchStretches(machine, 4, new Scratch(cells, 2, slots, 0, 0, stretch, 1, stretch, false), 2);
            return cells.toArray();
        });
        assertThat(IntStream.range(0, touched.length).filter(cell -> touched[cell] != -1))
                .containsExactly(8, 520, 521, 1033);
    }
}
