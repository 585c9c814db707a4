package dev.lockstep.large.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.large.TicketIssue;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Random;

/** Issues the tickets of {@code tickets.h}, round after round, and keeps the cells that they claim. */
public final class Tickets {
    private static final int MOST_PRIORITY_BITS = 3;

    /** Priorities give way first, so that a huge graph need not clear its claims in every round. */
    private static final int BITS_BESIDE_ERA = 27;

    private final Machine machine;
    private final Ints claim;
    private final int vertexBits;
    private final int priorityBits;
    private final Random salts;
    private int era;

    public Tickets(Machine machine, int vertices, long seed) {
        this.machine = machine;
        claim = machine.ints(vertices);
        vertexBits = Math.max(1, Sizes.ceilLog2(vertices));
        priorityBits = Math.max(0, Math.min(MOST_PRIORITY_BITS, BITS_BESIDE_ERA - vertexBits));
        salts = new Random(seed);
    }

    public Ints claim() {
        return claim;
    }

    public TicketIssue next() {
        if (era == 0) {
            Buffers.fill(machine, claim, Integer.MAX_VALUE);
            era = Math.max(1, Integer.MAX_VALUE >> (vertexBits + priorityBits));
        }
        era--;
        return new TicketIssue(era, priorityBits, vertexBits, salts.nextInt());
    }
}
