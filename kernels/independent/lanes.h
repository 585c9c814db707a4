// Several choices are scored at once. Each is a lane: one bit of a word a vertex. More choices take more words, and all
// vertices' first words come before their second.
#define MOST_LANES 30

int lanes_in(int word, int choices) {
    return min(MOST_LANES, choices - word * MOST_LANES);
}
