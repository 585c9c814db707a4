package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.TrapezoidSweep;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

public final class TrapezoidsSuite implements Suite {
    private static final int SIZE = 10_000_000;
    private static final String JOB = "trapezoid-forest";

    @Override
    public void run(Bench bench) throws Exception {
        bench.part("narrow", () -> compare(bench, "narrow", 4));
        bench.part("wide", () -> compare(bench, "wide", 65));
        bench.part("dense", () -> compare(bench, "dense", 2 * SIZE));
        bench.part("unranked", () -> unranked(bench));
        bench.part("simulator", () -> {
            Timing counted = csf(bench, "simulator", ranked(100_000, 65)).timing();
            bench.compare(JOB, "wide, 100,000", counted, null, 0);
        });
    }

    private static void unranked(Bench bench) throws Exception {
        Channels ranked = ranked(SIZE, 65);
        TrapezoidDiagram unranked = TrapezoidDiagram.of(
                column(i -> 3 * ranked.a(i)),
                column(i -> 3 * ranked.b(i)),
                column(i -> 3 * ranked.c(i)),
                column(i -> 3 * ranked.d(i)));
        for (String device : bench.devices()) {
            bench.compare(
                    JOB, "unranked, 10 million", csf(bench, device, unranked).timing(), null, 0);
        }
    }

    private static void compare(Bench bench, String name, int spread) throws Exception {
        String input = name + ", 10 million";
        Channels diagram = ranked(SIZE, spread);
        int[] top = ((Channels.Ranks) diagram.top()).corners();
        int[] bottom = ((Channels.Ranks) diagram.bottom()).corners();
        Function<Lockstep, TrapezoidForest> call = lockstep -> lockstep.spanningForest(diagram);
        try (SideBySide sideBySide = bench.sideBySide()) {
            SideBySide.Entry<TrapezoidSweep> sweep =
                    sideBySide.clock("branch-free sweep", () -> TrapezoidSweep.of(top, bottom));
            Map<String, SideBySide.Entry<TrapezoidForest>> runs = sideBySide.computeOnEach(bench.devices(), call);
            SideBySide.Entry<TrapezoidForest> alone = name.equals("narrow") ? sideBySide.compute("cpu", 1, call) : null;
            sideBySide.run();
            for (SideBySide.Entry<TrapezoidForest> ours : runs.values()) {
                int[] component =
                        IntStream.range(0, SIZE).map(ours.answer()::component).toArray();
                bench.agree(
                        "the components of " + name, component, sweep.answer().component());
                bench.compare(JOB, input, ours.timing(), sweep.timing(), 1 / 2.0);
            }
            if (alone != null) {
                DeviceRows.cpuBesideOpenCl(bench, JOB, input, runs);
                // Memory bounds this job, so two threads have no target.
                bench.compare(
                        JOB, input, Objects.requireNonNull(runs.get("cpu")).timing(), alone.timing(), 0);
            }
        }
    }

    private static Timed<TrapezoidForest> csf(Bench bench, String device, TrapezoidDiagram diagram) throws Exception {
        return bench.compute(device, Bench.THREADS, lockstep -> lockstep.spanningForest(diagram));
    }

    private static long[] column(IntToLongFunction corner) {
        return IntStream.range(0, SIZE).mapToLong(corner).toArray();
    }

    private static Channels ranked(int size, int spread) {
        SplittableRandom random = new SplittableRandom(spread);
        long[] topSides = sides(size, spread, random);
        Arrays.sort(topSides);
        return Channels.of(channel(topSides), channel(sides(size, spread, random)), null);
    }

    /** Packs each side's right corner above its left one. */
    private static long[] sides(int size, int spread, SplittableRandom random) {
        int[] ranks = IntStream.rangeClosed(1, 2 * size).toArray();
        for (int i = 0; i < ranks.length; i++) {
            int other = i + random.nextInt(Math.min(spread, ranks.length - i));
            int rank = ranks[other];
            ranks[other] = ranks[i];
            ranks[i] = rank;
        }
        long[] sides = new long[size];
        Arrays.setAll(
                sides,
                i -> (long) Math.max(ranks[2 * i], ranks[2 * i + 1]) << 32 | Math.min(ranks[2 * i], ranks[2 * i + 1]));
        return sides;
    }

    private static long[] channel(long[] sides) {
        long[] corners = new long[2 * sides.length];
        Arrays.setAll(corners, i -> i < sides.length ? (int) sides[i] : sides[i - sides.length] >> 32);
        return corners;
    }
}
