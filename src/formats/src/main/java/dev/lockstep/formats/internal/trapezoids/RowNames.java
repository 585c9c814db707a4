package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.formats.internal.io.Input;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Distinct names of rows. A row without one is named by its number, which costs nothing while no row has a name. */
final class RowNames {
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
}
