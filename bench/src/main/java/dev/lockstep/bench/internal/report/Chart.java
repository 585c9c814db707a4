package dev.lockstep.bench.internal.report;

import java.math.BigDecimal;
import java.util.List;

/** Draws each speed-up over a peer that has a target: a bar from 1 on a logarithmic axis, and a tick at the target. */
final class Chart {
    private static final int ROW_HEIGHT = 18;
    private static final int TOP = 56;
    private static final int WIDTH = 1000;
    private static final int AXIS_LEFT = 520;
    private static final int DECADE_WIDTH = 105;
    private static final double LEAST = 0.1;
    private static final double MOST = 1000;

    private Chart() {}

    static String of(List<PrintedRow> all) {
        List<PrintedRow> rows = all.stream()
                .filter(row -> row.isAgainstPeer() && row.target() > 0)
                .toList();
        int height = TOP + ROW_HEIGHT * rows.size() + 10;
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" font-family="sans-serif" font-size="11">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="10" y="20" font-size="14">Speed-up over each peer. The tick is the target; a red bar misses it.</text>
                """.formatted(WIDTH, height));
        for (double mark = LEAST; mark <= MOST; mark *= 10) {
            svg.append("<path d=\"M%s %sV%s\" stroke=\"#ccc\"/>".formatted(x(mark), TOP - 6, height - 6));
            svg.append(text(x(mark), TOP - 12, "middle", number(mark) + "×"));
        }
        int y = TOP;
        for (PrintedRow row : rows) {
            long from = Math.min(x(1), x(row.speedUp()));
            long to = Math.max(x(1), x(row.speedUp()));
            String label = "%s: %s against %s".formatted(row.subject(), row.ours(), row.peer());
            svg.append(text(AXIS_LEFT - 8, y + 11, "end", label.replace("`", "")));
            svg.append("<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"12\" fill=\"%s\"/>"
                    .formatted(from, y + 1, Math.max(1, to - from), row.missed() ? "#d55e00" : "#0072b2"));
            svg.append("<path d=\"M%s %sv16\" stroke=\"black\" stroke-width=\"2\"/>".formatted(x(row.target()), y - 1));
            svg.append(text(Math.max(to, x(row.target())) + 5, y + 11, "start", number(row.speedUp())));
            y += ROW_HEIGHT;
        }
        return svg.append("</svg>\n").toString();
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static long x(double speedUp) {
        return AXIS_LEFT + Math.round(DECADE_WIDTH * Math.log10(Math.max(LEAST, Math.min(MOST, speedUp)) / LEAST));
    }

    private static String text(long x, long y, String anchor, String words) {
        return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
                .formatted(x, y, anchor, words.replace("&", "&amp;").replace("<", "&lt;"));
    }
}
