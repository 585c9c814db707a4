package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a diagram from some columns of a table, which may be BED or GFF. */
final class ColumnReader {
    private final Input input;
    private final Lines lines;
    private final Cells cells;
    private final ColumnPlan plan;
    private final Coordinates top = new Coordinates();
    private final Coordinates bottom = new Coordinates();
    private final Chromosomes chromosomes = new Chromosomes();
    private final List<String> loci = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final int needed;
    private boolean namesWillDo;
    private int rows;

    ColumnReader(Input input, ColumnPlan plan) {
        this.input = input;
        this.lines = input.lines();
        this.cells = new Cells(lines);
        this.plan = plan;
        this.needed = 1
                + Math.max(plan.chromosome(), IntStream.of(plan.corners()).max().orElseThrow());
        this.namesWillDo = plan.name() >= 0;
    }

    TrapezoidDiagram read() {
        while (lines.nextContent("")) {
            if (lines.peek() == '#' || lines.peek() == '%') {
                noteIfLikeARow();
                continue;
            }
            if (plan.rows().untilFasta() && lines.peek() == '>') {
                input.note(lines.number(), "left out the sequences after the features");
                break;
            }
            if (GenomeFiles.isTrackLine(lines)) {
                if (rows > 0) {
                    input.noteOnce(lines.number(), "read the features of all tracks together");
                }
            } else if (lines.number() > plan.rows().headerLine()) {
                cells.splitFrom(lines.start(), plan.rows().separator());
                if (cells.count() > 0) {
                    addRow();
                }
            }
        }
        if (rows == 0) {
            input.note(0, "there are no intervals");
        }
        long[] topChannel =
                plan.chromosome() < 0 && !plan.halfOpen() ? top.channel() : chromosomes.lineUp(top, plan.halfOpen());
        if (chromosomes.emptyIntervals() > 0) {
            input.note(
                    0,
                    "took the intervals of length 0, " + chromosomes.emptyIntervals()
                            + " in all, for points between bases");
        }
        return Channels.of(topChannel, plan.corners().length == 2 ? topChannel : bottom.channel(), chosenNames());
    }

    /** A spreadsheet's error, such as #N/A, makes a row look like a comment. */
    private void noteIfLikeARow() {
        byte next = lines.bytes()[lines.position() + 1];
        if (lines.number() > plan.rows().headerLine() && Character.isLetterOrDigit(next) && cells.hasNumber()) {
            input.noteOnce(lines.number(), "skipped a comment that could be a row");
        }
    }

    private void addRow() {
        int width = plan.rows().width();
        // Between blanks, a missing cell would move the others.
        boolean mayBeShort = cells.separator() != Cells.BLANKS;
        if (cells.count() < needed
                || (width > 0 && (cells.count() > width || (cells.count() < width && !mayBeShort)))) {
            throw cells.fault(
                    "expected " + (width > 0 ? "" + width : "at least " + needed) + " cells, found " + cells.count());
        }
        if (rows++ == Channels.MAX_SIZE) {
            throw input.limit(cells.line(), "a diagram holds at most " + Channels.MAX_SIZE + " trapezoids");
        }
        int[] corners = plan.corners();
        if (plan.byLength()) {
            top.addSpan(cells, corners[0], corners[1]);
        } else {
            top.addSide(cells, corners[0], corners[1], corners.length == 2 ? "interval" : "top side");
        }
        if (corners.length == 4) {
            bottom.addSide(cells, corners[2], corners[3], "bottom side");
        }
        String chromosome = plan.chromosome() < 0 ? "" : cells.text(plan.chromosome());
        chromosomes.add(chromosome);
        if (plan.chromosome() >= 0) {
            if (chromosome.isEmpty()) {
                throw cells.fault("the chromosome is missing in column " + (plan.chromosome() + 1));
            }
            loci.add(
                    chromosome + ":" + cells.text(corners[0]) + (plan.byLength() ? "+" : "-") + cells.text(corners[1]));
        }
        String name = plan.name() >= 0 && plan.name() < cells.count() ? cells.text(plan.name()) : "";
        if (plan.chromosome() < 0) {
            RowNames.noteIfTotal(name, input, cells.line());
        }
        if (namesWillDo) {
            addName(name);
        }
    }

    /** In BED the fourth column is a name only if it tells the rows apart: it may be a kind, a dot, or a value. */
    private void addName(String name) {
        boolean onChromosome = plan.chromosome() >= 0;
        namesWillDo =
                !name.isEmpty() && !(onChromosome && (name.equals(".") || Cells.isNumber(name))) && taken.add(name);
        names.add(name);
        if (!namesWillDo && !onChromosome) {
            input.note(
                    cells.line(),
                    "column " + (plan.name() + 1) + " does not tell the rows apart, so they are numbered");
        }
    }

    private @Nullable List<String> chosenNames() {
        if (namesWillDo) {
            return names;
        }
        Map<String, Integer> times = new HashMap<>();
        loci.replaceAll(locus -> {
            int time = times.merge(locus, 1, Integer::sum);
            return time == 1 ? locus : locus + "/" + time;
        });
        return loci.isEmpty() ? null : loci;
    }
}
