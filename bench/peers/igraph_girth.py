"""Prints the girth that igraph finds for an edge list, and the seconds of that call alone."""

import sys
import time

import igraph

graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
start = time.perf_counter()
girth = graph.girth()
print(girth, time.perf_counter() - start)
