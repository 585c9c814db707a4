"""Times one call of igraph on an edge list: igraph_jobs.py girth|histogram|matrix FILE.

Prints the girth, or the sum of the distances of all ordered pairs of a connected graph, and the seconds of the call.
"""

import sys
import time

import igraph

job, path = sys.argv[1:]
graph = igraph.Graph.Read_Edgelist(path, directed=False)
calls = {"girth": graph.girth, "histogram": lambda: graph.path_length_hist(directed=False), "matrix": graph.distances}

start = time.perf_counter()
answer = calls[job]()
seconds = time.perf_counter() - start

if job == "matrix":
    answer = sum(map(sum, answer))
elif job == "histogram":
    answer = 2 * sum(int(distance) * pairs for distance, _, pairs in answer.bins())
print("answer", answer, "seconds", seconds)
