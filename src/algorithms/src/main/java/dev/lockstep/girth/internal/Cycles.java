package dev.lockstep.girth.internal;

/** The one way in which a cycle's vertices are given. */
public final class Cycles {
    private Cycles() {}

    /** Starts at {@code first} or else at the lowest, and if there is a choice goes on to its lower neighbour. */
    public static int[] turned(int[] vertices, boolean directed, int first) {
        int size = vertices.length;
        int start = 0;
        for (int i = 1; i < size && vertices[start] != first; i++) {
            if (vertices[i] == first || vertices[i] < vertices[start]) {
                start = i;
            }
        }
        boolean forwards = directed || vertices[(start + 1) % size] < vertices[Math.floorMod(start - 1, size)];
        int[] turned = new int[size];
        for (int i = 0; i < size; i++) {
            turned[i] = vertices[Math.floorMod(forwards ? (long) start + i : start - i, size)];
        }
        return turned;
    }
}
