// Processor i marks whether height i + 1 is above both of its neighbours.
kernel void mark_peaks(global const int *height, global int *is_peak) {
    int i = get_global_id(0);
    int left = height[i];
    int middle = height[i + 1];
    int right = height[i + 2];
    is_peak[i] = middle > left && middle > right ? 1 : 0;
}
