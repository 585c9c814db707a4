package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.trapezoids.FirstRows.Row;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells files of features on chromosomes from plain rows of coordinates, which they can resemble. */
final class GenomeFiles {
    private static final Pattern TRACK =
            Pattern.compile("track\\s+\\w+=.*|browser\\s+(position|hide|full|pack|dense|squish|pix)\\b.*");
    private static final Pattern SURE_CHROMOSOME = Pattern.compile(
            "(?i)chr(om(osome)?)?_?(\\d.*|[XYZWMC]|MT|[IVX]+|Un.*)|(scaffold|contig)_?\\d.*|N[CTWZ]_[A-Z]*\\d.*");
    private static final Pattern LIKELY_CHROMOSOME =
            Pattern.compile("[XYZWM]|M[Tt]|Pt|[IVX]+|(?i:chr).*|\\w*\\d[\\w.]*");
    private static final Pattern POSITION = Pattern.compile("\\d{1,18}|\\d(\\.\\d+)?e\\+\\d\\d");
    private static final List<String> BED_ENDINGS =
            List.of("bedgraph", "bg", "bdg", "narrowpeak", "broadpeak", "gappedpeak");

    private GenomeFiles() {}

    /** Returns whether the line is an instruction to a genome browser. */
    static boolean isTrackLine(Lines lines) {
        byte[] bytes = lines.bytes();
        int at = lines.start();
        boolean likely = (bytes[at] == 't' || bytes[at] == 'b') && bytes[at + 1] == 'r';
        return likely && TRACK.matcher(lines.text()).matches();
    }

    /** Refuses the files that have positions, but no interval a row. */
    static void refuseOthers(Input input) {
        String head = new String(input.head(), StandardCharsets.ISO_8859_1);
        String kind = "";
        if (head.startsWith("##fileformat=VCF")) {
            kind = "VCF";
        } else if (head.startsWith("@HD\t") || head.startsWith("@SQ\t") || head.startsWith("BAM\1")) {
            kind = "SAM, BAM or a Picard interval list";
        } else if (head.startsWith("\u00EB\u00F2\u0089\u0087") || head.startsWith("&\u00FC\u008F\u0088")) {
            kind = "bigBed or bigWig";
        } else if (("\n" + head).contains("\nfixedStep ") || ("\n" + head).contains("\nvariableStep ")) {
            kind = "a wiggle track";
        }
        if (!kind.isEmpty()) {
            throw input.fault(0, "is " + kind + ", which is not read; convert it to BED");
        }
    }

    /** Returns {@code BED} or {@code GFF} if the name or the rows show it, and otherwise {@code AUTO}. */
    static Layout recognise(Input input, FirstRows top) {
        String ending = FileNames.formatExtension(input.name());
        List<Row> rows = top.data;
        if (ending.matches("gff[23]?|gtf") || (!rows.isEmpty() && isGff(rows.get(0)))) {
            return Layout.GFF;
        }
        boolean named = top.hasTrackLine || ending.matches("bed\\d*") || BED_ENDINGS.contains(ending);
        boolean shown = !named && top.above.isEmpty() && haveBedShape(rows) && showChromosomes(rows);
        if (ending.equals("bedpe")
                || ((named || shown) && !rows.isEmpty() && rows.stream().allMatch(GenomeFiles::hasSecondLocus))) {
            throw input.fault(0, "is BEDPE, with two intervals a row; --format bed reads the first of each");
        }
        return named || shown ? Layout.BED : Layout.AUTO;
    }

    /** Returns whether rows that pass for trapezoids could as well be bedGraph with numbered chromosomes. */
    static boolean mayBeBedGraph(List<Row> rows) {
        return haveBedShape(rows) && rows.get(0).width() == 4 && haveLikelyChromosomes(rows) && repeatFirstCell(rows);
    }

    private static boolean isGff(Row row) {
        return row.separator() == Cells.TABS
                && row.width() >= 8
                && !row.isNumber(2)
                && isSpan(row, 3)
                && row.cell(6).matches("[-+.?]");
    }

    private static boolean haveBedShape(List<Row> rows) {
        return !rows.isEmpty()
                && isSpan(rows.get(0), 1)
                && 2 * rows.stream().filter(row -> isSpan(row, 1)).count() > rows.size();
    }

    /** Chromosomes with plain names count only where the rows cannot be intervals or trapezoids. */
    private static boolean showChromosomes(List<Row> rows) {
        if (SURE_CHROMOSOME.matcher(rows.get(0).cell(0)).matches()) {
            return true;
        }
        int width = rows.get(0).width();
        if (width >= 6 && rows.stream().allMatch(row -> row.cell(5).matches("[-+.]"))) {
            return true;
        }
        if (!haveLikelyChromosomes(rows)) {
            return false;
        }
        if (width == 4) {
            long unfit = rows.stream()
                    .filter(row -> !row.isNumber(0) || !row.isNumber(3) || value(row, 2) > value(row, 3))
                    .count();
            return 2 * unfit > rows.size()
                    && (repeatFirstCell(rows) || !rows.get(0).isNumber(3));
        }
        return repeatFirstCell(rows) || (width > 3 && !rows.get(0).isNumber(3));
    }

    private static boolean haveLikelyChromosomes(List<Row> rows) {
        return rows.stream()
                .allMatch(row -> row.separator() == Cells.TABS
                        && LIKELY_CHROMOSOME.matcher(row.cell(0)).matches());
    }

    private static boolean repeatFirstCell(List<Row> rows) {
        return rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size();
    }

    private static boolean hasSecondLocus(Row row) {
        return SURE_CHROMOSOME.matcher(row.cell(3)).matches() && isSpan(row, 4);
    }

    private static boolean isSpan(Row row, int start) {
        return POSITION.matcher(row.cell(start)).matches()
                && POSITION.matcher(row.cell(start + 1)).matches()
                && value(row, start) <= value(row, start + 1);
    }

    private static double value(Row row, int column) {
        return row.isNumber(column)
                ? Double.parseDouble(row.cell(column).replace(',', '.').replace('−', '-'))
                : 0;
    }
}
