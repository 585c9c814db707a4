// Prints the size of a maximum matching by LEMON and the seconds that it took, reading aside.
// The argument is a folder with b_degree.bin and b_adj.bin, as the class NearLinearFiles writes them.

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

static int next_int(std::ifstream &file) {
    int value = 0;
    file.read(reinterpret_cast<char *>(&value), sizeof value);
    return value;
}

int main(int count, char **arguments) {
    if (count != 2) return 2;
    std::ifstream degrees(std::string(arguments[1]) + "/b_degree.bin", std::ios::binary);
    std::ifstream targets(std::string(arguments[1]) + "/b_adj.bin", std::ios::binary);
    next_int(degrees);
    int vertices = next_int(degrees);
    next_int(degrees);

    lemon::SmartGraph graph;
    for (int v = 0; v < vertices; v++) graph.addNode();
    for (int v = 0; v < vertices; v++) {
        for (int left = next_int(degrees); left > 0; left--) {
            int u = next_int(targets);
            if (u > v) graph.addEdge(graph.nodeFromId(v), graph.nodeFromId(u));
        }
    }
    if (!degrees || !targets) return 3;

    auto start = std::chrono::steady_clock::now();
    lemon::MaxMatching<lemon::SmartGraph> matching(graph);
    matching.run();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::printf("%d %f\n", matching.matchingSize(), seconds.count());
}
