package dev.lockstep.questions.internal.trapezoids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The inputs of a sweep over {@code trapezoid-forest}. */
final class RandomTrapezoids {
    private static final int LONGEST_RUN = 8;

    private RandomTrapezoids() {}

    static String text(int n, Random random) {
        List<int[]> top = sides(n, random);
        List<int[]> bottom = sides(n, random);
        top.sort(Comparator.comparingInt(side -> side[1]));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < n; i++) {
            text.append(top.get(i)[0] + " " + top.get(i)[1] + " " + bottom.get(i)[0] + " " + bottom.get(i)[1] + "\n");
        }
        return text.toString();
    }

    /** Pairs the ranks up after shuffling them in short runs of random lengths. */
    private static List<int[]> sides(int n, Random random) {
        List<Integer> ranks =
                new ArrayList<>(IntStream.rangeClosed(1, 2 * n).boxed().toList());
        int from = 0;
        while (from < ranks.size()) {
            int to = Math.min(ranks.size(), from + 1 + random.nextInt(LONGEST_RUN));
            Collections.shuffle(ranks.subList(from, to), random);
            from = to;
        }
        List<int[]> sides = new ArrayList<>();
        for (int i = 0; i < 2 * n; i += 2) {
            sides.add(new int[] {Math.min(ranks.get(i), ranks.get(i + 1)), Math.max(ranks.get(i), ranks.get(i + 1))});
        }
        return sides;
    }
}
