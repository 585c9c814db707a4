// Short augmenting paths of a matching. A tree grows from every free node, a level at a time, by an edge to a matched
// node (odd) and on to its mate (even). An edge between even nodes of two trees is a bridge: with the ways to both
// roots it makes a path whose edges can change sides, for one more. Of blossoms only one kind is seen, a pair whose two
// nodes one tree reaches at once, and both are then even.

#include "ends.h"
#include "large/tickets.h"
#include "large/words.h"

// The mate of a node whose edge was given, and must stay.
#define GIVEN (-2)

#define LAST_BUSY 0
#define GAINED 1
#define BLOSSOMS 2
#define COUNTERS 3

// tree[x] is twice the root, plus 1 if x is even, or NONE. An odd node's `parent` is the even node that reached it.
// A tree that has found a bridge has a `claim` at its root, and from the next level on it is `done`.
// Such trees are felled now and then, and the others grow on into their place. `listed` is a tile's scratch.
typedef struct {
    graph_t graph;
    int words;
    int span;
    global int *mate;
    global int *tree;
    global int *parent;
    global int *across;
    global int *listed;
    global int *claim;
    global uchar *done;
    global uint *frontier;
    global uint *reached;
    global uint *bridging;
    global int *counters;
} alternating_forest_t;

kernel void mark_given(path_state_t paths, global int *mate) {
    int x = get_global_id(0);
    mate[x] = paths.end[x] == FULL && !paths.ported ? GIVEN : NONE;
}

// Every node has at most one edge, so only its one processor touches its cell.
kernel void read_mates(path_state_t paths, global int *mate) {
    int x = get_global_id(0);
    int port = paths.link[paths.ported ? x : 2 * x];
    if (port == NONE || mate[x] == GIVEN) return;
    int y = paths.ported ? port : port >> 1;
    mate[x] = y;
    mate[y] = x;
}

// Links each edge at its lower vertex.
kernel void write_mates(global const int *mate, global int *link) {
    int x = get_global_id(0);
    if (mate[x] != GIVEN) link[2 * x] = mate[x] > x ? 2 * mate[x] : NONE;
}

kernel void plant_trees(alternating_forest_t forest) {
    int word = get_global_id(0);
    int count = min(WORD, forest.graph.vertices - word * WORD);
    uint roots = 0;
    for (int i = 0; i < count; i++) {
        int x = word * WORD + i;
        int is_free = forest.mate[x] == NONE;
        roots |= (uint) is_free << i;
        forest.tree[x] = (2 * x + 1) | (is_free - 1);
        forest.parent[x] = INT_MAX;
        forest.claim[x] = INT_MAX;
        forest.done[x] = 0;
    }
    forest.frontier[word] = roots;
    forest.reached[word] = 0;
    forest.bridging[word] = 0;
}

// Courts the unreached neighbours of an even node, until it meets a bridge. Returns the far end of that, or NONE.
int explore(alternating_forest_t forest, int x, int root) {
    int stop = forest.graph.offsets[x + 1];
    for (int arc = forest.graph.offsets[x]; arc < stop; arc++) {
        int y = forest.graph.targets[arc];
        int other = forest.tree[y];
        if (other == NONE) {
            combine_min(forest.parent, y, x);
            put_in(forest.reached, y);
        } else if ((other & 1) != 0 && other >> 1 != root && !forest.done[other >> 1]) {
            return y;
        }
    }
    return NONE;
}

// Empties a tile's part of a set into its list, and returns where that ends.
int drain(alternating_forest_t forest, global uint *set, int tile) {
    int slot = tile * forest.span * WORD;
    int stop = block_end(tile, forest.span, forest.words);
    for (int word = tile * forest.span; word < stop; word++) {
        slot = list_bits(word, set[word], forest.listed, slot);
        set[word] = 0;
    }
    return slot;
}

kernel void explore_frontier(alternating_forest_t forest, ticket_issue_t tickets) {
    int first = get_global_id(0) * forest.span * WORD;
    int stop = drain(forest, forest.frontier, get_global_id(0));
    fetch_rows(forest.graph, forest.listed, first, stop);
    fetch_cells(forest.tree, forest.listed, first, stop);
    fetch_cells(forest.parent, forest.listed, first, stop);
    for (int slot = first; slot < stop; slot++) {
        int x = forest.listed[slot];
        int root = forest.tree[x] >> 1;
        int y = forest.done[root] ? NONE : explore(forest, x, root);
        if (y == NONE) continue;
        put_in(forest.bridging, x);
        forest.across[x] = y;
        combine_min(forest.claim, root, ticket_for(tickets, 0, x));
        combine_min(forest.claim, forest.tree[y] >> 1, ticket_for(tickets, 0, x));
    }
}

// Gives the even node x a new mate, and changes the sides of the edges from it to its root.
void flip_to_root(alternating_forest_t forest, int x, int new_mate) {
    for (int odd = forest.mate[x]; odd != NONE; odd = forest.mate[x]) {
        forest.mate[x] = new_mate;
        x = forest.parent[odd];
        forest.mate[odd] = x;
        new_mate = odd;
    }
    forest.mate[x] = new_mate;
}

// Returns whether the bridge at x has won both its trees.
bool cross_bridge(alternating_forest_t forest, ticket_issue_t tickets, int x) {
    int y = forest.across[x];
    int root = forest.tree[x] >> 1;
    int other_root = forest.tree[y] >> 1;
    forest.done[root] = 1;
    forest.done[other_root] = 1;
    int ticket = ticket_for(tickets, 0, x);
    if (forest.claim[root] != ticket || forest.claim[other_root] != ticket) return false;
    flip_to_root(forest, x, y);
    flip_to_root(forest, y, x);
    return true;
}

// Returns whether y and its mate join the tree that reached y. If both were reached, the lower one decides.
bool adopt(alternating_forest_t forest, int y) {
    int mate = forest.mate[y];
    if (mate == GIVEN) return false;
    int mates_parent = forest.parent[mate];
    if (mates_parent != INT_MAX && mate < y) return false;
    int root = forest.tree[forest.parent[y]] >> 1;
    bool blossom = mates_parent != INT_MAX && forest.tree[mates_parent] >> 1 == root;
    forest.tree[y] = 2 * root + blossom;
    forest.tree[mate] = 2 * root + 1;
    put_in(forest.frontier, mate);
    if (blossom) {
        put_in(forest.frontier, y);
        combine_add(forest.counters, BLOSSOMS, 1);
    }
    return true;
}

kernel void augment_and_grow(alternating_forest_t forest, ticket_issue_t tickets, int level) {
    int first = get_global_id(0) * forest.span * WORD;
    int stop = drain(forest, forest.bridging, get_global_id(0));
    int gained = 0;
    for (int slot = first; slot < stop; slot++) gained += cross_bridge(forest, tickets, forest.listed[slot]);
    stop = drain(forest, forest.reached, get_global_id(0));
    fetch_cells(forest.mate, forest.listed, first, stop);
    int adopted = 0;
    for (int slot = first; slot < stop; slot++) adopted += adopt(forest, forest.listed[slot]);
    if (gained > 0) combine_add(forest.counters, GAINED, gained);
    if (adopted > 0) combine_max(forest.counters, LAST_BUSY, level);
}

// Lets go of the nodes of the trees that are done, and leaves them in `reached`. A root that is still free starts anew.
kernel void fell_trees(alternating_forest_t forest) {
    int word = get_global_id(0);
    int count = min(WORD, forest.graph.vertices - word * WORD);
    uint felled = 0;
    for (int i = 0; i < count; i++) {
        int tree = forest.tree[word * WORD + i];
        felled |= (uint) (forest.done[max(tree, 0) >> 1] & (tree != NONE)) << i;
    }
    for (uint left = felled; left != 0; left &= left - 1) {
        int x = first_in(word, left);
        forest.tree[x] = forest.mate[x] == NONE ? 2 * x + 1 : NONE;
        forest.parent[x] = INT_MAX;
    }
    forest.frontier[word] &= ~felled;
    forest.reached[word] = felled;
}

// The even nodes beside the cleared ground must look around again.
kernel void wake_neighbours(alternating_forest_t forest) {
    int first = get_global_id(0) * forest.span * WORD;
    int stop = drain(forest, forest.reached, get_global_id(0));
    fetch_rows(forest.graph, forest.listed, first, stop);
    for (int slot = first; slot < stop; slot++) {
        int x = forest.listed[slot];
        if (forest.done[x]) {
            forest.done[x] = 0;
            forest.claim[x] = INT_MAX;
            if (forest.tree[x] != NONE) put_in(forest.frontier, x);
        }
        for (int arc = forest.graph.offsets[x]; arc < forest.graph.offsets[x + 1]; arc++) {
            int y = forest.graph.targets[arc];
            if (forest.tree[y] != NONE && (forest.tree[y] & 1) != 0) put_in(forest.frontier, y);
        }
    }
}

// The odd nodes of the trees that found no bridge are what holds the matching back.
kernel void bar_odd_nodes(alternating_forest_t forest, global uchar *barred) {
    int x = get_global_id(0);
    int tree = forest.tree[x];
    barred[x] = (tree & 1) == 0 && !forest.done[tree >> 1];
}
