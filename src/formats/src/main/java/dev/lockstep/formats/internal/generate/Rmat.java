package dev.lockstep.formats.internal.generate;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import java.util.Arrays;

/** Draws each edge by choosing a quadrant of the adjacency matrix again and again, with 16 random bits a choice. */
public final class Rmat {
    private static final int CHOICE_BITS = 16;
    private static final int CHOICES_A_DRAW = Long.SIZE / CHOICE_BITS;
    private static final int DRAWS_AN_EDGE = 8;
    private static final int LAST_TOP_LEFT = (int) (0.57 * (1 << CHOICE_BITS));
    private static final int LAST_TOP_RIGHT = (int) (0.76 * (1 << CHOICE_BITS));
    private static final int LAST_BOTTOM_LEFT = (int) (0.95 * (1 << CHOICE_BITS));

    private final int scale;
    private final Draws draws;
    private final int[] shuffled;

    public Rmat(int scale, Draws draws) {
        this.scale = scale;
        this.draws = draws;
        this.shuffled = new int[1 << scale];
        Arrays.setAll(shuffled, vertex -> vertex);
        draws.forPurpose(0).shuffle(shuffled);
    }

    public void addEdge(int edge, EdgeBuffer out) {
        int row = 0;
        int column = 0;
        long bits = 0;
        for (int level = 0; level < scale; level++) {
            if (level % CHOICES_A_DRAW == 0) {
                bits = draws.bits((long) edge * DRAWS_AN_EDGE + level / CHOICES_A_DRAW);
            }
            int choice = (int) bits & ((1 << CHOICE_BITS) - 1);
            bits >>>= CHOICE_BITS;
            // Sign bits stand in for comparisons, whose outcome no processor could predict.
            int bottom = (LAST_TOP_RIGHT - choice) >>> 31;
            row = row << 1 | bottom;
            column = column << 1 | (((LAST_TOP_LEFT - choice) ^ (LAST_BOTTOM_LEFT - choice)) >>> 31 ^ bottom);
        }
        out.add(shuffled[row], shuffled[column]);
    }
}
