package dev.lockstep.cli.internal.cost;

import dev.lockstep.cli.internal.picture.Charts;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.input.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One question asked of growing inputs, in the order of their sizes. */
public record Sweep(List<Point> points) {
    /** The simulator makes this many accesses in a few seconds. */
    public static final long USUAL_WORK = 60_000_000;

    private static final int SMALLEST = 16;
    private static final int LARGEST = 1 << 17;
    private static final int FEWEST_POINTS = 3;

    /**
     * What one input cost.
     *
     * @param allWork includes the phases that are accounted apart
     * @param seconds the best compute time on each device that was timed
     */
    public record Point(String input, InputSize size, Tally cost, long allWork, Map<String, Double> seconds) {}

    public Sweep {
        points = points.stream()
                .sorted(Comparator.comparingLong(point -> point.size().n()))
                .toList();
    }

    /** Doubles the size until the next input is likely to take more than some work. */
    public static Sweep doubling(
            Question<?, ?> question, InputFamily family, long mostWork, Function<Source, Point> measure) {
        return doubling(SMALLEST, FEWEST_POINTS, mostWork, n -> measure.apply(family.input(question, n)));
    }

    static Sweep doubling(int smallest, int fewestPoints, long mostWork, IntFunction<Point> measure) {
        List<Point> points = new ArrayList<>();
        double nextWork = 0;
        for (int n = smallest;
                n <= LARGEST && (nextWork <= (double) mostWork || points.size() < fewestPoints);
                n *= 2) {
            Point point = measure.apply(n);
            double before = points.isEmpty()
                    ? 1
                    : (double) points.get(points.size() - 1).allWork();
            nextWork = (double) point.allWork() * Math.max(2, (double) point.allWork() / Math.max(1, before));
            points.add(point);
        }
        return new Sweep(points);
    }

    public static Sweep ofSizes(
            Question<?, ?> question, InputFamily family, List<Integer> sizes, Function<Source, Point> measure) {
        return new Sweep(sizes.stream()
                .map(n -> measure.apply(family.input(question, n)))
                .toList());
    }

    /** Returns the counted time on the claimed model over the claimed time. It is steady if the claim is tight. */
    static double timeRatio(Point point, Theorem theorem) {
        return (double) theorem.model().timeOf(point.cost()) / theorem.time().at(point.size());
    }

    static double workRatio(Point point, Theorem theorem) {
        return (double) point.cost().work() / theorem.work(point.size());
    }

    /** Returns what grows from point to point: n, or the characters if the number of strings is fixed. */
    long scale(Point point) {
        return last().size().n() > points.get(0).size().n()
                ? point.size().n()
                : point.size().m();
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    public Table table(@Nullable Theorem theorem, @Nullable Long available) {
        Table table = new Table();
        for (Point point : points) {
            table.row()
                    .cell("input", point.input())
                    .cell("n", point.size().n())
                    .cell("m", point.size().m() == 0 ? null : point.size().m())
                    .cell("model", CostReport.lowerCase(point.cost().model()))
                    .cell("time", point.cost().time())
                    .cell("onCrew", point.cost().crewTime())
                    .cell("onErew", point.cost().erewTime())
                    .cell("work", point.cost().work())
                    .cell("processors", point.cost().processors())
                    .cell("brent", available == null ? null : point.cost().brentBound(available))
                    .cell("timeOverBound", theorem == null ? null : timeRatio(point, theorem))
                    .cell("workOverBound", theorem == null ? null : workRatio(point, theorem));
            point.seconds().forEach((device, seconds) -> table.cell(device + "Seconds", seconds));
        }
        return table;
    }

    /** A bound has no constant, so its curve is scaled to pass through the first count. */
    public String picture(@Nullable Theorem theorem, String caption) {
        List<Charts.Series> time = new ArrayList<>();
        List<Charts.Series> work = new ArrayList<>();
        time.add(series("counted", false, point -> (double) point.cost().time()));
        work.add(series("counted", false, point -> (double) point.cost().work()));
        if (theorem != null) {
            if (points.stream().anyMatch(point -> !theorem.model().isObeyedBy(point.cost()))) {
                time.add(series("emulated on " + theorem.model().title(), false, point ->
                        (double) theorem.model().timeOf(point.cost())));
            }
            double timeScale = timeRatio(points.get(0), theorem);
            double workScale = workRatio(points.get(0), theorem);
            time.add(series(
                    "c · " + theorem.time().text(),
                    true,
                    point -> timeScale * theorem.time().at(point.size())));
            work.add(series(
                    "c · " + theorem.time().text() + " · ("
                            + theorem.processors().text() + ")",
                    true,
                    point -> workScale * theorem.work(point.size())));
        }
        List<Charts.Series> measured = last().seconds().keySet().stream()
                .map(device -> series(device, false, point -> point.seconds().getOrDefault(device, 0.0)))
                .toList();
        return Charts.draw(
                caption,
                "n",
                true,
                List.of(
                        new Charts.Panel("Time, in ticks", false, time),
                        new Charts.Panel("Work, in accesses", true, work),
                        new Charts.Panel("Measured, in seconds", true, measured)));
    }

    private Charts.Series series(String name, boolean dashed, ToDoubleFunction<Point> figure) {
        return new Charts.Series(
                name,
                points.stream().mapToDouble(point -> (double) point.size().n()).toArray(),
                points.stream().mapToDouble(figure).toArray(),
                dashed);
    }
}
