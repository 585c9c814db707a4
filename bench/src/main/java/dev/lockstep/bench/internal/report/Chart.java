package dev.lockstep.bench.internal.report;

import dev.lockstep.bench.internal.report.Headline.Standing;
import java.util.List;
import java.util.Optional;

/** Draws the opening table: two bars a job, from 1 on a logarithmic axis. */
final class Chart {
    private static final int ROW_HEIGHT = 30;
    private static final int BAR_HEIGHT = 11;
    private static final int TOP = 56;
    private static final int WIDTH = 760;
    private static final int AXIS_LEFT = 200;
    private static final int DECADE_WIDTH = 160;
    private static final double LEAST = 0.1;
    private static final double MOST = 200;
    private static final String PROCESS_COLOUR = "#0b4f8a";
    private static final String WARM_COLOUR = "#e69f00";

    private Chart() {}

    static String of(List<Row> rows) {
        StringBuilder bars = new StringBuilder();
        int y = TOP;
        for (Headline headline : Headline.ALL) {
            Optional<Standing> process = headline.standing(rows, Row.PROCESS);
            Optional<Standing> warm = headline.standing(rows, Row.WARM);
            if (process.isPresent() || warm.isPresent()) {
                bars.append(text(10, y + BAR_HEIGHT + 5, "start", headline.label()))
                        .append(bar(process, y, PROCESS_COLOUR))
                        .append(bar(warm, y + BAR_HEIGHT + 1, WARM_COLOUR));
                y += ROW_HEIGHT;
            }
        }
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="10" y="20" font-size="14">Times as fast as the best peer. A bar to the left is a loss.</text>
                """.formatted(WIDTH, y + 6));
        svg.append(box(WIDTH - 230, 10, BAR_HEIGHT, PROCESS_COLOUR))
                .append(text(WIDTH - 214, 20, "start", "whole process"));
        svg.append(box(WIDTH - 100, 10, BAR_HEIGHT, WARM_COLOUR)).append(text(WIDTH - 84, 20, "start", "warm"));
        for (double mark = LEAST; mark <= MOST; mark *= 10) {
            svg.append("<path d=\"M%s %sV%s\" stroke=\"#bbb\"/>\n".formatted(x(mark), TOP - 6, y));
            svg.append(text(x(mark), TOP - 12, "middle", Row.rounded(mark, 1) + "×"));
        }
        return svg.append(bars).append("</svg>\n").toString();
    }

    private static String bar(Optional<Standing> standing, int y, String colour) {
        if (standing.isEmpty()) {
            return "";
        }
        long end = x(standing.get().speedUp());
        boolean wins = end >= x(1);
        return box(Math.min(x(1), end), y, Math.max(1, Math.abs(end - x(1))), colour)
                + text(wins ? end + 4 : end - 4, y + BAR_HEIGHT - 1, wins ? "start" : "end", Tables.speedUp(standing));
    }

    private static long x(double speedUp) {
        return AXIS_LEFT + Math.round(DECADE_WIDTH * Math.log10(Math.max(LEAST, Math.min(MOST, speedUp)) / LEAST));
    }

    private static String box(long x, long y, long width, String colour) {
        return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n"
                .formatted(x, y, width, BAR_HEIGHT, colour);
    }

    private static String text(long x, long y, String anchor, String words) {
        return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n".formatted(x, y, anchor, words);
    }
}
