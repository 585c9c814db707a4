package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;

/** Finds the columns of the parity-check matrix that a graph stands for. */
final class VariableNodes {
    private VariableNodes() {}

    /**
     * Returns 1 for each variable node and else 0. Readers name a code's columns and rows v1 and c1, and another matrix's
     * c1 and r1. The names outlast a conversion to any other format.
     */
    static byte[] of(CsrGraph graph) {
        char[] letters = new char[graph.vertexCount()];
        char columns = 'c';
        for (int vertex = 0; vertex < letters.length; vertex++) {
            letters[vertex] = letterOf(graph, vertex);
            columns = letters[vertex] == 'v' ? 'v' : columns;
        }
        char rows = columns == 'v' ? 'c' : 'r';
        Csr arcs = graph.out();
        byte[] isVariable = new byte[letters.length];
        for (int vertex = 0; vertex < letters.length; vertex++) {
            boolean fits = letters[vertex] == columns || letters[vertex] == rows;
            for (int arc = arcs.offsets()[vertex]; fits && arc < arcs.offsets()[vertex + 1]; arc++) {
                fits = letters[arcs.targets()[arc]] != letters[vertex];
            }
            if (!fits) {
                throw new IllegalArgumentException(
                        "ACE needs a parity-check matrix, such as an alist or .qc file, but the vertex '"
                                + graph.name(vertex) + "' is not a row or a column of one");
            }
            isVariable[vertex] = (byte) (letters[vertex] == columns ? 1 : 0);
        }
        return isVariable;
    }

    private static char letterOf(CsrGraph graph, int vertex) {
        if (graph.names() instanceof SidedNames sides) {
            return vertex < sides.leftCount() ? sides.leftLetter() : sides.rightLetter();
        }
        String name = graph.name(vertex);
        return name.isEmpty() ? ' ' : name.charAt(0);
    }
}
