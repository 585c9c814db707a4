// The sample space of derandomized algorithms. For a prime q, the point x * q + y gives index i the value
// (x + i y) mod q. Over all q² points these values are uniform, and pairwise independent unless i = j mod q.

int sample_value(long point, int q, int index) {
    return (int) ((point / q + (long) index * (point % q)) % q);
}
