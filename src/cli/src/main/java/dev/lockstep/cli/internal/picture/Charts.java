package dev.lockstep.cli.internal.picture;

import dev.lockstep.core.ResourceLimitException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.w3c.dom.Element;

/** Line charts side by side. Points that are not positive are left out, and so are series and panels without any. */
public final class Charts {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 380;

    public record Series(String name, double[] x, double[] y, boolean dashed) {
        private int[] shown() {
            return IntStream.range(0, x.length)
                    .filter(i -> x[i] > 0 && y[i] > 0)
                    .toArray();
        }
    }

    public record Panel(String title, boolean logarithmic, List<Series> series) {}

    private Charts() {}

    public static String draw(String caption, String xTitle, boolean logarithmicX, List<Panel> panels) {
        // Java measures text through AWT, which must not look for a display.
        System.setProperty("java.awt.headless", "true");
        Svg svg = new Svg();
        int left = 0;
        try {
            for (Panel panel : panels) {
                XYChart chart = chart(panel, xTitle, logarithmicX);
                if (!chart.getSeriesMap().isEmpty()) {
                    // XChart draws letters as outlines, so the tip is all that a screen reader gets.
                    String markup = painted(chart, left);
                    String tip = panel.title() + ": "
                            + String.join(", ", chart.getSeriesMap().keySet());
                    svg.withTip(tip, () -> svg.embed(markup));
                    left += WIDTH;
                }
            }
        } catch (LinkageError | InternalError noFonts) {
            throw new ResourceLimitException(
                    "charts need Java's font support; install fontconfig and a font, or a Java that is not headless",
                    noFonts);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        return svg.finish(left, left == 0 ? 0 : HEIGHT, caption, left == 0 ? "There is nothing to draw" : "");
    }

    private static XYChart chart(Panel panel, String xTitle, boolean logarithmicX) {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        chart.setTitle(panel.title());
        chart.setXAxisTitle(xTitle);
        style(chart.getStyler(), logarithmicX, panel.logarithmic());
        if (panel.logarithmic()) {
            spanWholeDecades(chart.getStyler(), panel);
        }
        for (Series series : panel.series()) {
            int[] shown = series.shown();
            if (shown.length > 0) {
                Color colour = Color.decode(
                        series.dashed()
                                ? Svg.MUTED
                                : Svg.colour(chart.getSeriesMap().size()));
                XYSeries line = chart.addSeries(
                        series.name(),
                        Arrays.stream(shown).mapToDouble(i -> series.x()[i]).toArray(),
                        Arrays.stream(shown).mapToDouble(i -> series.y()[i]).toArray());
                line.setMarker(series.dashed() || shown.length > 100 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
                line.setMarkerColor(colour).setLineColor(colour);
                line.setLineStyle(series.dashed() ? SeriesLines.DASH_DASH : SeriesLines.SOLID);
            }
        }
        return chart;
    }

    /** Only powers of ten get a label, so a narrow range would have none. */
    private static void spanWholeDecades(XYStyler style, Panel panel) {
        DoubleSummaryStatistics exponents = panel.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.y()))
                .filter(y -> y > 0)
                .map(Math::log10)
                .summaryStatistics();
        style.setYAxisMin(Math.pow(10, Math.floor(exponents.getMin())));
        style.setYAxisMax(Math.pow(10, Math.floor(exponents.getMax()) + 1));
    }

    private static void style(XYStyler style, boolean logarithmicX, boolean logarithmicY) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
        style.setXAxisLogarithmic(logarithmicX).setYAxisLogarithmic(logarithmicY);
        if (!logarithmicY) {
            style.setYAxisMin(0.0);
        }
        // A function for the labels will not do: XChart then puts linear ticks on a logarithmic axis.
        style.setLocale(Locale.ROOT);
        style.setAxisTitleFont(font).setAxisTickLabelsFont(font).setLegendFont(font);
        style.setChartTitleFont(font.deriveFont(13f)).setChartFontColor(Color.decode(Svg.INK));
        style.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
        style.setPlotGridLinesColor(Color.decode("#e4e7eb")).setPlotGridLinesStroke(new BasicStroke(0.6f));
        style.setPlotBorderColor(Color.decode(Svg.FAINT));
        style.setLegendPosition(Styler.LegendPosition.OutsideS).setLegendLayout(Styler.LegendLayout.Horizontal);
        style.setMarkerSize(6);
    }

    private static String painted(XYChart chart, int left) throws ParserConfigurationException, TransformerException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
        context.setPrecision(1);
        context.setComment(null);
        // The panels share a document, so their clip paths need different names.
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return super.generateID(prefix + left + "-");
            }
        });
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        chart.paint(canvas, WIDTH, HEIGHT);
        Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        Element root = canvas.getRoot();
        root.setAttribute("x", Integer.toString(left));
        root.setAttribute("width", Integer.toString(WIDTH));
        root.setAttribute("height", Integer.toString(HEIGHT));
        StringWriter text = new StringWriter();
        transformer.transform(new DOMSource(root), new StreamResult(text));
        return text.toString();
    }
}
