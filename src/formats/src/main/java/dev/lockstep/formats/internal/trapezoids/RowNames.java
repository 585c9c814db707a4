package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.formats.internal.io.Input;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Distinct names of rows. A row without one is named by its number, which costs nothing while no row has a name. */
final class RowNames {
    private static final List<String> TOTALS = List.of("total", "totals", "sum", "grand total", "subtotal");

    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private int rows;

    int rows() {
        return rows;
    }

    /** Names the next row, or numbers it if the name is empty. */
    void add(String name, Cells cells) {
        if (!name.isEmpty() || !names.isEmpty()) {
            while (names.size() < rows) {
                take(Integer.toString(names.size() + 1), cells);
            }
            take(name.isEmpty() ? Integer.toString(rows + 1) : name, cells);
        }
        rows++;
    }

    @Nullable
    List<String> list() {
        return names.isEmpty() ? null : names;
    }

    private void take(String name, Cells cells) {
        if (!taken.add(name)) {
            throw cells.fault("an earlier row has the name " + Input.quote(name)
                    + " too; if it is a chromosome, pass --format bed");
        }
        names.add(name);
    }

    /** A spreadsheet's row of sums has the shape of any other, and a job may bear that name, so it is only pointed out. */
    static void noteIfTotal(String name, Input input, long line) {
        if (name.length() <= "grand total:".length()
                && TOTALS.contains(name.toLowerCase(Locale.ROOT).replace(":", ""))) {
            input.noteOnce(
                    line, "read the row " + Input.quote(name) + " like the others; delete it if it only sums them");
        }
    }
}
