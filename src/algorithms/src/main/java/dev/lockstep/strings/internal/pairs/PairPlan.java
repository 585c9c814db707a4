package dev.lockstep.strings.internal.pairs;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.steps.strings.PortTexts;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.List;

/**
 * How all pairs are compared, which shapes the work but never the answer.
 *
 * @param copied whether each processor gets its own copy of what it reads
 * @param multipliers those of the hashes to try in turn, at least one, before all matches are compared in full
 */
public record PairPlan(boolean copied, List<Integer> multipliers) {
    /** Primitive roots of the modulus. */
    private static final List<Integer> MULTIPLIERS = List.of(742_938_285, 950_706_376, 1_226_874_159);

    private static final int BYTES_PER_PAIRING = 16;
    private static final int BYTES_PER_COPIED_PAIRING = 48;

    public static PairPlan of(Machine machine) {
        return new PairPlan(!Backend.of(machine).shares(WriteRule.EXCLUSIVE), MULTIPLIERS);
    }

    /** Refuses to hold so many ends or places against all places, if that does not fit. */
    void require(Machine machine, int count, String what, PortTexts texts) {
        Backend.of(machine)
                .require(
                        (double) (copied ? BYTES_PER_COPIED_PAIRING : BYTES_PER_PAIRING) * count * texts.places(),
                        "holding " + count + " " + what + " against " + texts.places() + " places",
                        "use a smaller input, or the device cpu");
    }

    /** Returns how far apart the copies of an array on the places are. */
    int stride(PortTexts texts) {
        return copied ? texts.places() : 0;
    }

    Ints tiled(Machine machine, Ints values, int copies) {
        return copied ? Copies.tiled(machine, values, copies) : values;
    }

    Ints stretched(Machine machine, Ints values, int copies) {
        return copied ? Copies.stretched(machine, values, copies) : values;
    }
}
