package dev.lockstep.core.internal.graph;

/** The first {@code leftCount} vertices are one side of a bipartite graph. Each side has a letter and its own names. */
public record SidedNames(char leftLetter, Names left, int leftCount, char rightLetter, Names right) implements Names {
    /** Names a parity-check matrix's columns v1, v2, ... and then its rows c1, c2, ... */
    public static SidedNames ofCode(int columns) {
        return new SidedNames('v', Names.countingFrom(1), columns, 'c', Names.countingFrom(1));
    }

    /** Names a matrix's rows r1, r2, ... and then its columns c1, c2, ... */
    public static SidedNames ofMatrix(int rows) {
        return new SidedNames('r', Names.countingFrom(1), rows, 'c', Names.countingFrom(1));
    }

    @Override
    public String name(int vertex) {
        return vertex < leftCount ? leftLetter + left.name(vertex) : rightLetter + right.name(vertex - leftCount);
    }

    @Override
    public int find(String name, int count) {
        if (name.isEmpty()) {
            return -1;
        }
        if (name.charAt(0) == leftLetter) {
            return left.find(name.substring(1), leftCount);
        }
        int found = name.charAt(0) == rightLetter ? right.find(name.substring(1), count - leftCount) : -1;
        return found < 0 ? -1 : leftCount + found;
    }
}
