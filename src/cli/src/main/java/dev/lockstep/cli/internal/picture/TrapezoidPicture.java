package dev.lockstep.cli.internal.picture;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** A diagram with its corners evenly spaced in their order, and below it the forest as arcs. A colour is a component. */
final class TrapezoidPicture {
    private static final int MOST_SHOWN = 60;
    private static final int LONGEST_NAME = 12;
    private static final double HEIGHT = 150;
    private static final double FONT = 11;
    private static final double RADIUS = 11;
    private static final double FOREST_Y = HEIGHT + 44;

    private final Channels diagram;
    private final TrapezoidForest forest;
    private final List<Integer> shown;
    private final long[] topCorners;
    private final long[] bottomCorners;
    private final double slot;
    private final double width;
    private final Svg svg = new Svg();

    /** The x, y and half width of each label drawn so far. */
    private final List<double[]> labels = new ArrayList<>();

    TrapezoidPicture(TrapezoidDiagram diagram, TrapezoidForest forest) {
        this.diagram = (Channels) diagram;
        this.forest = forest;
        this.shown = leftmost(this.diagram);
        this.topCorners = distinct(shown, this.diagram::a, this.diagram::b);
        this.bottomCorners = distinct(shown, this.diagram::c, this.diagram::d);
        double widestLabel = shown.stream()
                .mapToDouble(each -> Svg.width(label(each), FONT))
                .max()
                .orElse(0);
        this.slot = Math.max(Math.max(34, widestLabel + 16), Math.min(90, 850.0 / Math.max(1, shown.size())));
        this.width = slot * shown.size();
    }

    String draw(String caption) {
        List<Integer> slots = new ArrayList<>(shown);
        slots.sort(Comparator.comparingInt(forest::component).thenComparingDouble(this::middle));
        svg.line(0, 0, width, 0, Svg.INK, 1.5).line(0, HEIGHT, width, HEIGHT, Svg.INK, 1.5);
        shown.forEach(this::drawTrapezoid);
        double depth = 0;
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            int[] ends = forest.edge(edge);
            if (shown.contains(ends[0]) && shown.contains(ends[1])) {
                depth = Math.max(depth, drawArc(slots.indexOf(ends[0]), slots.indexOf(ends[1]), colour(ends[0])));
            }
        }
        for (int place = 0; place < slots.size(); place++) {
            drawNode(slots.get(place), slot * (place + 0.5));
            drawLabel(slots.get(place));
        }
        String note = shown.size() == diagram.size()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "Shown: the leftmost %d of %,d trapezoids, with the forest's edges among them",
                        shown.size(),
                        diagram.size());
        return svg.finish(width, FOREST_Y + Math.max(RADIUS, depth), caption, note);
    }

    private void drawTrapezoid(int each) {
        String points = Svg.points(
                x(topCorners, diagram.a(each)),
                0,
                x(topCorners, diagram.b(each)),
                0,
                x(bottomCorners, diagram.d(each)),
                HEIGHT,
                x(bottomCorners, diagram.c(each)),
                HEIGHT);
        svg.withTip(
                diagram.name(each),
                () -> svg.shape(
                        "polygon",
                        "points",
                        points,
                        "fill",
                        colour(each),
                        "fill-opacity",
                        "0.16",
                        "stroke",
                        colour(each),
                        "stroke-width",
                        1.2));
    }

    /** Puts a label at the place in its trapezoid that the fewest others, and no label, cover. */
    private void drawLabel(int each) {
        double half = Svg.width(label(each), FONT) / 2 + 1;
        double[] best = {};
        double leastClutter = Double.MAX_VALUE;
        for (int tenths = 1; tenths <= 9; tenths++) {
            for (double across : new double[] {0.5, 0.25, 0.75}) {
                double down = tenths / 10.0;
                double x = left(each, down) + across * (right(each, down) - left(each, down));
                double clutter = Math.abs(down - 0.5) / 10 + Math.abs(across - 0.5);
                for (int other : shown) {
                    clutter += left(other, down) < x + half + 3 && x - half - 3 < right(other, down) ? 1 : 0;
                }
                for (double[] label : labels) {
                    clutter += Math.abs(label[0] - x) < label[2] + half && label[1] == down * HEIGHT ? MOST_SHOWN : 0;
                }
                if (clutter < leastClutter) {
                    leastClutter = clutter;
                    best = new double[] {x, down * HEIGHT, half};
                }
            }
        }
        labels.add(best);
        svg.box(best[0] - half, best[1] - 7, 2 * half, 14, Svg.PAPER, 0.8);
        svg.text(label(each), best[0], best[1], FONT, "middle", Svg.INK);
    }

    /** Returns how far the arc hangs down. */
    private double drawArc(int one, int other, String colour) {
        double from = slot * (Math.min(one, other) + 0.5);
        double to = slot * (Math.max(one, other) + 0.5);
        double depth = Math.abs(one - other) == 1 ? 0 : 12 + 11 * Math.sqrt(Math.abs(one - other) * 2.0);
        String path = "M" + Svg.points(from, FOREST_Y) + "C"
                + Svg.points(from, FOREST_Y + depth / 0.75, to, FOREST_Y + depth / 0.75, to, FOREST_Y);
        svg.shape("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", 3);
        return depth;
    }

    private void drawNode(int each, double x) {
        double half = Math.max(RADIUS, Svg.width(label(each), FONT) / 2 + 4);
        svg.withTip(
                diagram.name(each),
                () -> svg.shape(
                                "rect",
                                "x",
                                x - half,
                                "y",
                                FOREST_Y - RADIUS,
                                "width",
                                2 * half,
                                "height",
                                2 * RADIUS,
                                "rx",
                                RADIUS,
                                "fill",
                                colour(each))
                        .text(label(each), x, FOREST_Y, FONT, "middle", Svg.PAPER));
    }

    private double middle(int each) {
        return left(each, 0.5) + right(each, 0.5);
    }

    /** Returns where a trapezoid's left side is, at a fraction of the way down. */
    private double left(int each, double down) {
        return (1 - down) * x(topCorners, diagram.a(each)) + down * x(bottomCorners, diagram.c(each));
    }

    private double right(int each, double down) {
        return (1 - down) * x(topCorners, diagram.b(each)) + down * x(bottomCorners, diagram.d(each));
    }

    private double x(long[] corners, long corner) {
        return width * (Arrays.binarySearch(corners, corner) + 0.5) / corners.length;
    }

    private String label(int each) {
        return Svg.shortened(diagram.name(each), LONGEST_NAME);
    }

    private String colour(int each) {
        return Svg.colour(forest.component(each));
    }

    private static List<Integer> leftmost(Channels diagram) {
        Comparator<Integer> order = Comparator.comparingLong(diagram::b).thenComparing(Comparator.naturalOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(order.reversed());
        for (int each = 0; each < diagram.size(); each++) {
            if (kept.size() < MOST_SHOWN) {
                kept.add(each);
            } else if (diagram.b(each) < diagram.b(kept.element())) {
                kept.remove();
                kept.add(each);
            }
        }
        return kept.stream().sorted(order).toList();
    }

    private static long[] distinct(List<Integer> trapezoids, IntToLongFunction left, IntToLongFunction right) {
        return trapezoids.stream()
                .flatMapToLong(each -> LongStream.of(left.applyAsLong(each), right.applyAsLong(each)))
                .distinct()
                .sorted()
                .toArray();
    }
}
