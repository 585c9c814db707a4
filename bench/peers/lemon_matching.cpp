// Prints the size of a maximum matching by LEMON and the seconds that it took, reading aside.
// The argument is an edge list, with each edge once and vertices numbered from 0.

#include <algorithm>
#include <chrono>
#include <cstdio>

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

// Returns -1 at the end of the file. This is several times as fast as fscanf.
static int next_number(std::FILE *file) {
    int number = -1;
    for (int c = getc_unlocked(file); c >= '0'; c = getc_unlocked(file)) number = 10 * std::max(number, 0) + c - '0';
    return number;
}

int main(int count, char **arguments) {
    std::FILE *file = count == 2 ? std::fopen(arguments[1], "r") : nullptr;
    if (!file) return 2;

    lemon::SmartGraph graph;
    for (int u = next_number(file); u >= 0; u = next_number(file)) {
        int v = next_number(file);
        if (v < 0) return 3;
        while (graph.nodeNum() <= std::max(u, v)) graph.addNode();
        graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v));
    }

    auto start = std::chrono::steady_clock::now();
    lemon::MaxMatching<lemon::SmartGraph> matching(graph);
    matching.run();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("size %d seconds %f\n", matching.matchingSize(), seconds.count());
}
