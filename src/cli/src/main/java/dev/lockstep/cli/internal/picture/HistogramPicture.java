package dev.lockstep.cli.internal.picture;

import java.util.Arrays;
import java.util.Locale;

/** A labelled bar for each value, lying down so that the counts have room. */
final class HistogramPicture {
    private static final int MOST_BARS = 40;
    private static final double FONT = 12;
    private static final double ROW = 20;
    private static final double LONGEST_BAR = 420;

    private HistogramPicture() {}

    static String draw(long[] values, long[] counts, String valueName, String countName, String caption) {
        Svg svg = new Svg();
        if (values.length == 0) {
            return svg.finish(0, 0, caption, "There are no " + countName);
        }
        long least = values[0];
        long greatest = values[values.length - 1];
        long each = (greatest - least) / MOST_BARS + 1;
        long[] bars = new long[(int) ((greatest - least) / each) + 1];
        for (int i = 0; i < values.length; i++) {
            bars[(int) ((values[i] - least) / each)] += counts[i];
        }
        double most = (double) Math.max(1, Arrays.stream(bars).max().orElseThrow());
        double left = Math.max(Svg.width(valueName, FONT), Svg.width(range(greatest, each), FONT)) + 8;
        svg.text(valueName, left - 8, ROW / 2, FONT, "end", Svg.MUTED);
        svg.text(countName, left, ROW / 2, FONT, "start", Svg.MUTED);
        for (int bar = 0; bar < bars.length; bar++) {
            double y = ROW * (bar + 1.5);
            double length = bars[bar] == 0 ? 0 : Math.max(1, LONGEST_BAR * (double) bars[bar] / most);
            svg.text(range(least + bar * each, each), left - 8, y, FONT, "end", Svg.INK);
            svg.box(left, y - 8, length, 16, Svg.colour(0), 1);
            svg.text(String.format(Locale.ROOT, "%,d", bars[bar]), left + length + 6, y, FONT, "start", Svg.INK);
        }
        double right = Svg.width(String.format(Locale.ROOT, "%,.0f", most), FONT) + 6;
        return svg.finish(left + LONGEST_BAR + right, ROW * (bars.length + 1), caption, "");
    }

    private static String range(long from, long each) {
        return each == 1 ? Long.toString(from) : from + " to " + (from + each - 1);
    }
}
