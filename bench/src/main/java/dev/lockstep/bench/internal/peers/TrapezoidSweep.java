package dev.lockstep.bench.internal.peers;

import java.util.Arrays;

/**
 * The sequential way to a spanning forest of ranked trapezoids in the order of b: one pass with a stack of components.
 * A new trapezoid joins those on top that reach past its left side, by an edge to the member that reaches furthest.
 */
public record TrapezoidSweep(int[] ends, int[] component, int components) {
    /** Each line holds the left corners, then the right ones. */
    public static TrapezoidSweep of(int[] top, int[] bottom) {
        int n = top.length / 2;
        int[] ends = new int[2 * n];
        // Three cells a component: its last member, its greatest d, and the member that has it.
        int[] stack = new int[3 * 1024];
        int height = 0;
        int written = 0;
        for (int i = 0; i < n; i++) {
            int a = top[i];
            int c = bottom[i];
            int reach = bottom[n + i];
            int furthest = i;
            while (height > 0 && (top[n + stack[height - 3]] > a || stack[height - 2] > c)) {
                height -= 3;
                ends[written++] = stack[height + 1] > c ? stack[height + 2] : stack[height];
                ends[written++] = i;
                furthest = stack[height + 1] > reach ? stack[height + 2] : furthest;
                reach = Math.max(reach, stack[height + 1]);
            }
            if (height == stack.length) {
                stack = Arrays.copyOf(stack, 2 * height);
            }
            stack[height++] = i;
            stack[height++] = reach;
            stack[height++] = furthest;
        }
        int[] component = new int[n];
        for (int number = 1; number < height / 3; number++) {
            Arrays.fill(component, stack[3 * number - 3] + 1, stack[3 * number] + 1, number);
        }
        return new TrapezoidSweep(ends, component, height / 3);
    }
}
