"""Times igraph on an edge list: igraph_distances.py FILE VERTICES histogram|matrix.

Prints the seconds and the sum of the distances of all ordered pairs. The graph must be connected.
"""

import sys
import time

import igraph

path, vertices, job = sys.argv[1], int(sys.argv[2]), sys.argv[3]
with open(path) as lines:
    graph = igraph.Graph(n=vertices, edges=[tuple(map(int, line.split())) for line in lines])

start = time.perf_counter()
answer = graph.distances() if job == "matrix" else graph.path_length_hist(directed=False)
seconds = time.perf_counter() - start

if job == "matrix":
    total = sum(map(sum, answer))
else:
    total = 2 * sum(int(distance) * pairs for distance, _, pairs in answer.bins())
print(seconds, total)
