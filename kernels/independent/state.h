// A byte a vertex says where it stands. Its two low bits are the load that it puts on its neighbours: a vertex may
// join an independent set under load 0, and a linear forest under a load of at most 2.

#define UNDECIDED 0
#define EXCLUDED 4
#define MEMBER 1    // a bit of every member, and the whole state of one that is alone
#define PATH_END 9  // a member with one neighbour in the forest
#define FULL 3      // a member with two

#define LOAD_BITS 3

// A row longer than this is a hub's. Group forms split it over their work-items.
#define HUB_DEGREE 256

bool is_member(global const uchar *state, int v) {
    return (state[v] & MEMBER) != 0;
}
