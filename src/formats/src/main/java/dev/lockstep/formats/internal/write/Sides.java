package dev.lockstep.formats.internal.write;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A bipartite graph as a matrix: the vertices of its rows and its columns, and each vertex's index on its side. */
record Sides(int[] rows, int[] columns, int[] index) {
    /** Returns the matrix that names such as v7 and c7, or r7 and c7, describe; or null if they describe none. */
    static @Nullable Sides named(CsrGraph graph) {
        int vertices = graph.vertexCount();
        int lettered = 0;
        char other = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            String name = graph.name(vertex);
            char letter = name.isEmpty() ? 0 : name.charAt(0);
            if (letter == 'c') {
                lettered++;
            } else if ((letter == 'v' || letter == 'r') && (other == 0 || other == letter)) {
                other = letter;
            } else {
                return null;
            }
        }
        int columnCount = other == 'v' ? vertices - lettered : lettered;
        int rowCount = vertices - columnCount;
        SidedNames names = other == 'v' ? SidedNames.ofCode(columnCount) : SidedNames.ofMatrix(rowCount);
        Sides sides = new Sides(new int[rowCount], new int[columnCount], new int[vertices]);
        for (int vertex = 0; vertex < vertices; vertex++) {
            int place = names.find(graph.name(vertex), vertices);
            if (place < 0) {
                return null;
            }
            boolean left = place < names.leftCount();
            sides.index[vertex] = left ? place : place - names.leftCount();
            (left == (other == 'v') ? sides.columns : sides.rows)[sides.index[vertex]] = vertex;
        }
        return sides.separates(graph.out()) ? sides : null;
    }

    /** Colours each component from its first vertex, which becomes a column; returns null if there is an odd cycle. */
    static @Nullable Sides coloured(Csr csr) {
        int[] side = new int[csr.rows()];
        int[] queue = new int[csr.rows()];
        int head = 0;
        int tail = 0;
        for (int root = 0; root < csr.rows(); root++) {
            if (side[root] == 0) {
                side[root] = 1;
                queue[tail++] = root;
            }
            for (; head < tail; head++) {
                for (int arc = csr.offsets()[queue[head]]; arc < csr.offsets()[queue[head] + 1]; arc++) {
                    if (side[csr.targets()[arc]] == 0) {
                        side[csr.targets()[arc]] = -side[queue[head]];
                        queue[tail++] = csr.targets()[arc];
                    }
                }
            }
        }
        int[] rows = new int[csr.rows()];
        int[] columns = new int[csr.rows()];
        int[] index = new int[csr.rows()];
        int rowCount = 0;
        int columnCount = 0;
        for (int vertex = 0; vertex < csr.rows(); vertex++) {
            index[vertex] = side[vertex] > 0 ? columnCount++ : rowCount++;
            (side[vertex] > 0 ? columns : rows)[index[vertex]] = vertex;
        }
        Sides sides = new Sides(Arrays.copyOf(rows, rowCount), Arrays.copyOf(columns, columnCount), index);
        return sides.separates(csr) ? sides : null;
    }

    boolean isRow(int vertex) {
        return index[vertex] < rows.length && rows[index[vertex]] == vertex;
    }

    private boolean separates(Csr csr) {
        for (int vertex = 0; vertex < csr.rows(); vertex++) {
            for (int arc = csr.offsets()[vertex]; arc < csr.offsets()[vertex + 1]; arc++) {
                if (isRow(vertex) == isRow(csr.targets()[arc])) {
                    return false;
                }
            }
        }
        return true;
    }
}
