package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.TrapezoidDiagram;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/** Diagrams for tests. */
final class Diagrams {
    /** The paper's Table 2. */
    static final long[] P_A = {3, 1, 6, 8, 2, 11, 13, 15, 17, 20, 16, 23, 25, 27, 29, 30, 33};

    static final long[] P_B = {4, 5, 7, 9, 10, 12, 14, 18, 19, 21, 22, 24, 26, 28, 31, 32, 34};
    static final long[] P_C = {4, 1, 9, 11, 2, 13, 7, 15, 24, 18, 17, 22, 21, 28, 27, 31, 30};
    static final long[] P_D = {5, 3, 10, 12, 6, 14, 8, 16, 25, 19, 20, 23, 26, 29, 32, 33, 34};

    private Diagrams() {}

    static TrapezoidDiagram paper() {
        return TrapezoidDiagram.of(P_A, P_B, P_C, P_D);
    }

    /** Takes a, b, c and d of one trapezoid after another. */
    static TrapezoidDiagram rows(long... corners) {
        long[][] columns = new long[4][corners.length / 4];
        for (int i = 0; i < corners.length; i++) {
            columns[i % 4][i / 4] = corners[i];
        }
        return TrapezoidDiagram.of(columns[0], columns[1], columns[2], columns[3]);
    }

    /** Returns rows in no order, with ties and negative corners, that lean by up to {@code spread}. */
    static TrapezoidDiagram random(int size, int spread, long seed) {
        Random random = new Random(seed);
        long[] corners = new long[4 * size];
        for (int i = 0; i < corners.length; i += 4) {
            corners[i] = random.nextInt(8 * size) - 4L * size;
            corners[i + 1] = corners[i] + random.nextInt(spread);
            corners[i + 2] = corners[i] + random.nextInt(2 * spread);
            corners[i + 3] = corners[i + 2] + random.nextInt(spread);
        }
        return rows(corners);
    }

    /** Returns ranked corners, each moved by up to {@code spread} places from a row of separate trapezoids. */
    static TrapezoidDiagram ranked(int size, int spread, long seed) {
        Random random = new Random(seed);
        long[][] top = sides(size, spread, random);
        long[][] bottom = sides(size, spread, random);
        Arrays.sort(top, Comparator.comparingLong(side -> side[1]));
        return TrapezoidDiagram.of(column(top, 0), column(top, 1), column(bottom, 0), column(bottom, 1));
    }

    private static long[][] sides(int size, int spread, Random random) {
        double[] place = IntStream.range(0, 2 * size)
                .mapToDouble(i -> i + spread * random.nextDouble())
                .toArray();
        int[] ranks = IntStream.rangeClosed(1, 2 * size)
                .boxed()
                .sorted(Comparator.comparingDouble(rank -> place[rank - 1]))
                .mapToInt(rank -> rank)
                .toArray();
        return IntStream.range(0, size)
                .mapToObj(i ->
                        new long[] {Math.min(ranks[2 * i], ranks[2 * i + 1]), Math.max(ranks[2 * i], ranks[2 * i + 1])})
                .toArray(long[][]::new);
    }

    private static long[] column(long[][] sides, int end) {
        return Arrays.stream(sides).mapToLong(side -> side[end]).toArray();
    }
}
