package dev.lockstep.cli.internal.picture;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A drawing under a caption. All text goes through here, so all of it is escaped. */
final class Svg {
    static final String INK = "#1f2933";
    static final String FAINT = "#c3cad3";
    static final String MUTED = "#616e7c";
    static final String PAPER = "#ffffff";

    /** Colours that stay distinct for most colour-blind readers, all dark enough to carry white text. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#aa4499", "#b8860b", "#332288", "#cc3355", "#4f7a28");

    private static final int MARGIN = 20;
    private static final int CAPTION_SIZE = 16;
    private static final int NOTE_SIZE = 12;

    private final StringBuilder body = new StringBuilder();

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Returns a width that the text is unlikely to exceed in any sans-serif font. */
    static double width(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(point -> point >= 0x2e80 ? 1 : 0.62)
                        .sum();
    }

    static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String points(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(Svg::number).collect(Collectors.joining(" "));
    }

    /** Adds an empty element. Attributes alternate between names and values. */
    Svg shape(String tag, Object... attributes) {
        start(tag, attributes).append("/>\n");
        return this;
    }

    Svg line(double x1, double y1, double x2, double y2, String colour, double width) {
        return shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    Svg box(double x, double y, double width, double height, String fill, double opacity) {
        return shape(
                "rect",
                "x",
                x,
                "y",
                y,
                "width",
                width,
                "height",
                height,
                "rx",
                2,
                "fill",
                fill,
                "opacity",
                Double.toString(opacity));
    }

    /** Adds text whose middle is at the height {@code y}. The anchor is start, middle or end. */
    Svg text(String text, double x, double y, double size, String anchor, String colour) {
        return element(
                "text", text, "x", x, "y", y + 0.35 * size, "font-size", size, "text-anchor", anchor, "fill", colour);
    }

    Svg element(String tag, String content, Object... attributes) {
        start(tag, attributes)
                .append('>')
                .append(escaped(content))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    /** Adds markup that an XML writer has escaped. */
    void embed(String markup) {
        body.append(markup).append('\n');
    }

    /** Adds shapes that show a tip when pointed at. */
    Svg withTip(String tip, Runnable shapes) {
        body.append("<g>");
        element("title", tip);
        shapes.run();
        body.append("</g>\n");
        return this;
    }

    /** Returns the document, for a drawing that lies between (0, 0) and (width, height). The note may be empty. */
    String finish(double width, double height, String caption, String note) {
        double top = MARGIN + CAPTION_SIZE + (note.isEmpty() ? 14 : 34);
        double inner = Math.max(width, Math.max(width(caption, CAPTION_SIZE), width(note, NOTE_SIZE)));
        String fullWidth = number(Math.ceil(inner + 2 * MARGIN));
        String fullHeight = number(Math.ceil(top + height + MARGIN));
        Svg page = new Svg();
        page.start(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        fullWidth,
                        "height",
                        fullHeight,
                        "viewBox",
                        "0 0 " + fullWidth + " " + fullHeight,
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "stroke-linecap",
                        "round")
                .append(">\n");
        page.element("title", caption).shape("rect", "width", "100%", "height", "100%", "fill", PAPER);
        page.text(caption, MARGIN, MARGIN + CAPTION_SIZE / 2.0, CAPTION_SIZE, "start", INK);
        if (!note.isEmpty()) {
            page.text(note, MARGIN, MARGIN + CAPTION_SIZE + 14, NOTE_SIZE, "start", MUTED);
        }
        page.start("g", "transform", "translate(" + number(MARGIN + (inner - width) / 2) + " " + number(top) + ")");
        return page.body + ">\n" + body + "</g>\n</svg>\n";
    }

    private StringBuilder start(String tag, Object... attributes) {
        body.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            body.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(value instanceof Double real ? number(real) : escaped(value.toString()))
                    .append('"');
        }
        return body;
    }

    /** XML has no spelling for control characters or half surrogates, so they become U+FFFD. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(point -> {
            switch (point) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> {
                    boolean legal = (point >= ' ' && point < 0xd800) || (point >= 0xe000 && point < 0xfffe);
                    out.appendCodePoint(legal || point > 0xffff ? point : 0xfffd);
                }
            }
        });
        return out.toString();
    }
}
