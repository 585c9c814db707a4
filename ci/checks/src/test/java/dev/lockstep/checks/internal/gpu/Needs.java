package dev.lockstep.checks.internal.gpu;

import java.util.ArrayList;
import java.util.List;

/**
 * What a compiled kernel takes of a GPU. Private memory, in bytes a work-item, is what did not fit in registers. Local
 * memory is in bytes a work-group.
 */
record Needs(int registers, int privateBytes, int localBytes) {
    Needs greater(Needs other) {
        return new Needs(
                Math.max(registers, other.registers),
                Math.max(privateBytes, other.privateBytes),
                Math.max(localBytes, other.localBytes));
    }

    List<String> beyond(Needs limit) {
        List<String> excesses = new ArrayList<>();
        if (registers > limit.registers) {
            excesses.add(registers + " registers, over " + limit.registers);
        }
        if (privateBytes > limit.privateBytes) {
            excesses.add(privateBytes + " bytes of private memory, over " + limit.privateBytes);
        }
        if (localBytes > limit.localBytes) {
            excesses.add(localBytes + " bytes of local memory, over " + limit.localBytes);
        }
        return excesses;
    }
}
