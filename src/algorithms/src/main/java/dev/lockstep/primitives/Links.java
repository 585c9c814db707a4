package dev.lockstep.primitives;

import java.util.function.IntPredicate;

/** Checks the links that a driver gives to a primitive. Jumping along bad ones breaks no rule of a PRAM. */
final class Links {
    private Links() {}

    static void requireForest(int[] parent) {
        requireEnds(parent, "parent", node -> parent[node] == node, "a root is its own parent");
    }

    static void requireLists(int[] next) {
        requireEnds(next, "next", node -> next[node] == -1, "a list ends in -1");
        boolean[] follows = new boolean[next.length];
        for (int follower : next) {
            if (follower >= 0) {
                if (follows[follower]) {
                    throw new IllegalArgumentException("node " + follower + " follows two nodes; lists share no node");
                }
                follows[follower] = true;
            }
        }
    }

    /** Walks from each node until it meets an end or an earlier walk. */
    private static void requireEnds(int[] links, String name, IntPredicate isEnd, String rule) {
        int[] walkOf = new int[links.length];
        for (int walk = 1; walk <= links.length; walk++) {
            for (int node = walk - 1; walkOf[node] == 0 && !isEnd.test(node); node = links[node]) {
                walkOf[node] = walk;
                int link = links[node];
                boolean stray = link < 0 || link >= links.length;
                if (stray || walkOf[link] == walk) {
                    throw new IllegalArgumentException(name + "[" + node + "] is " + link + ", which "
                            + (stray ? "is no node; " : "closes a cycle; ") + rule);
                }
            }
        }
    }
}
