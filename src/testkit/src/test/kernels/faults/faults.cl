// Steps that break the rules, to show that the test kit notices.

kernel void write_one_cell(global int *cells) {
    cells[0] = get_global_id(0);
}

kernel void write_shifted(global int *cells, int shift) {
    cells[get_global_id(0) + shift] = 1;
}

kernel void read_private(global int *cells, int written, int read) {
    int own[8];
    own[written] = 1;
    cells[get_global_id(0)] = own[read];
}

kernel void share_locally(global int *cells) {
    cells[get_global_id(0)] = 0;
}
