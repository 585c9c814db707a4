// Each processor adds the cell that lies `gap` places to the left of its own.
kernel void add_left(global const int *from, global int *to, int gap) {
    int i = get_global_id(0);
    to[i] = from[i] + (i >= gap ? from[i - gap] : 0);
}
