package dev.lockstep.cli.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.LongToDoubleFunction;

/** A labelled bar for each value, lying down so that the counts have room. */
final class HistogramPicture {
    private static final int MOST_BARS = 40;
    private static final double FONT = 12;
    private static final double ROW = 20;
    private static final double LONGEST_BAR = 420;

    private record Wording(String valueName, String countName, String caption, String note) {}

    private HistogramPicture() {}

    static String draw(List<BigDecimal> values, long[] counts, String valueName, String countName, String caption) {
        if (values.isEmpty()) {
            return new Svg().finish(0, 0, caption, "There are no " + countName);
        }
        BigDecimal unit = BigDecimal.ONE.movePointLeft(
                values.stream().mapToInt(BigDecimal::scale).max().orElseThrow());
        BigDecimal greatest = values.get(values.size() - 1);
        BigDecimal each = barWidth(greatest.subtract(values.get(0)), unit);
        BigDecimal least = unit.scale() == 0
                ? values.get(0)
                : values.get(0).subtract(values.get(0).remainder(each));
        long[] bars = new long[barOf(greatest, least, each) + 1];
        for (int i = 0; i < values.size(); i++) {
            bars[barOf(values.get(i), least, each)] += counts[i];
        }
        String[] labels = new String[bars.length];
        Arrays.setAll(labels, bar -> range(least.add(each.multiply(BigDecimal.valueOf(bar))), each, unit));
        return drawBars(labels, bars, count -> (double) count, new Wording(valueName, countName, caption, ""));
    }

    /** Counts of cycles multiply from one length to the next, so a bar shows the logarithm. */
    static String spectrum(SortedMap<Integer, Long> counts, String caption) {
        if (counts.isEmpty()) {
            return new Svg().finish(0, 0, caption, "There are no cycles");
        }
        String[] labels =
                counts.keySet().stream().limit(MOST_BARS).map(String::valueOf).toArray(String[]::new);
        long[] bars = counts.values().stream()
                .limit(MOST_BARS)
                .mapToLong(Long::longValue)
                .toArray();
        String note = "The scale is logarithmic"
                + (counts.size() > MOST_BARS ? "; the shortest " + MOST_BARS + " lengths are shown" : "");
        return drawBars(
                labels, bars, count -> Math.log1p((double) count), new Wording("length", "cycles", caption, note));
    }

    private static String drawBars(String[] labels, long[] bars, LongToDoubleFunction scale, Wording wording) {
        Svg svg = new Svg();
        long most = Math.max(1, Arrays.stream(bars).max().orElseThrow());
        double left = Math.max(Svg.width(wording.valueName(), FONT), Svg.width(labels[labels.length - 1], FONT)) + 8;
        svg.text(wording.valueName(), left - 8, ROW / 2, FONT, "end", Svg.MUTED);
        svg.text(wording.countName(), left, ROW / 2, FONT, "start", Svg.MUTED);
        for (int bar = 0; bar < bars.length; bar++) {
            double y = ROW * (bar + 1.5);
            double length = bars[bar] == 0
                    ? 0
                    : Math.max(1, LONGEST_BAR * scale.applyAsDouble(bars[bar]) / scale.applyAsDouble(most));
            svg.text(labels[bar], left - 8, y, FONT, "end", Svg.INK);
            svg.box(left, y - 8, length, 16, Svg.colour(0), 1);
            svg.text(String.format(Locale.ROOT, "%,d", bars[bar]), left + length + 6, y, FONT, "start", Svg.INK);
        }
        double right = Svg.width(String.format(Locale.ROOT, "%,d", most), FONT) + 6;
        return svg.finish(left + LONGEST_BAR + right, ROW * (bars.length + 1), wording.caption(), wording.note());
    }

    /** Decimals get a round width, since their last place may be far too fine to read. */
    private static BigDecimal barWidth(BigDecimal span, BigDecimal unit) {
        BigDecimal least = span.divide(BigDecimal.valueOf(MOST_BARS), unit.scale(), RoundingMode.DOWN)
                .add(unit);
        return unit.scale() == 0 ? least : least.round(new MathContext(1, RoundingMode.UP));
    }

    private static int barOf(BigDecimal value, BigDecimal least, BigDecimal each) {
        return value.subtract(least).divide(each, 0, RoundingMode.DOWN).intValueExact();
    }

    private static String range(BigDecimal from, BigDecimal each, BigDecimal unit) {
        if (each.compareTo(unit) == 0) {
            return from.toPlainString();
        }
        if (unit.scale() == 0) {
            return from + " to " + from.add(each).subtract(unit);
        }
        int places = Math.max(0, each.scale());
        return from.setScale(places, RoundingMode.UNNECESSARY).toPlainString() + " to under "
                + from.add(each).setScale(places, RoundingMode.UNNECESSARY).toPlainString();
    }
}
