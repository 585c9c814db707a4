// Each processor plays its own row of a script of accesses, so that a test can try any interleaving.

#define STOP 0
#define READ 1
#define WRITE_ONE 2
#define WRITE_TWO 3
#define TAKE_LEAST 4
#define ADD 5

// A move is 8 * cell + action. Reading it takes a tick, and making it the next.
kernel void play(global const int *script, int moves, global int *cells) {
    int row = get_global_id(0) * moves;
    int seen = 0;
    for (int i = 0; i < moves; i++) {
        int move = script[row + i];
        int cell = move >> 3;
        int action = move & 7;
        if (action == STOP) return;
        if (action == READ) seen += cells[cell];
        if (action == WRITE_ONE) cells[cell] = 1;
        if (action == WRITE_TWO) cells[cell] = 2;
        if (action == TAKE_LEAST) combine_min(cells, cell, 1);
        if (action == ADD) combine_add(cells, cell, 1);
    }
}
