"""Runs the module against a real lockstep, with NetworkX as the judge. ci/python runs this."""
import doctest
import os
import re
import signal
import subprocess
import sys
import tempfile
import unittest
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from unittest import mock

import networkx as nx
import numpy as np
import scipy.sparse as sparse

import lockstep

ROOT = Path(__file__).resolve().parents[2]
AWKWARD = [(0, 1), "two words", 1, "1", "", " ", 'say "&amp;"', "line\nbreak", "Zoë 🙂", "\ud800", None, frozenset([2]),
           "-x", "% 1", 2.5]
TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
CHECKS = [[1, 1, 0, 1, 0, 0], [1, 1, 1, 0, 1, 0], [0, 1, 1, 0, 0, 1]]


def run(command, data, **options):
    return lockstep.run(command, data, device="cpu", **options)


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="a folder ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def refused(self, kind, message, command, data, **options):
        with self.assertRaisesRegex(kind, re.escape(message)) as caught:
            run(command, data, **options)
        return caught.exception


class VerticesTest(Case):
    def test_any_hashable_comes_back_as_itself(self):
        answer = run("girth", nx.cycle_graph(AWKWARD[:10]).edges, through="line\nbreak", vertices=AWKWARD,
                     per_vertex=True)
        self.assertEqual(answer["cycle"][0], "line\nbreak")
        self.assertCountEqual(answer["cycle"], AWKWARD[:10])
        self.assertEqual(answer["perVertex"], {v: 10 if i < 10 else None for i, v in enumerate(AWKWARD)})
        self.assertEqual(answer.vertices, AWKWARD)

    def test_every_command_answers_in_the_graphs_own_vertices(self):
        graph = nx.triangular_lattice_graph(3, 4)
        graph.add_node("alone")

        matching = run("matching", graph, algorithm="large")
        self.assertTrue(nx.is_maximal_matching(graph, set(matching["pairs"])))
        independent = run("independent-set", graph, algorithm="large", cover=True)
        self.assertIn("alone", independent["members"])
        self.assertCountEqual(independent["members"] + independent["cover"], graph)
        self.assertTrue(independent["certificate"]["groups"])
        forest = run("linear_forest", graph)
        self.assertTrue(nx.is_forest(graph.subgraph(sum(forest["paths"], []))))
        planar = run("planar-subgraph", graph)
        self.assertTrue(all(graph.has_edge(*edge) for edge in planar["edges"]))
        triangles = run("cycles", graph, list=True)
        self.assertEqual(len(triangles["cycles"]), sum(nx.triangles(graph).values()) // 3)
        diameter = run("diameter", graph)
        self.assertEqual(nx.shortest_path_length(graph, *diameter["ends"]), diameter["diameter"])
        paths = run("paths", graph, extend=[[(1, 0), (0, 0)]], algorithm="large")
        self.assertIn({(0, 0), (1, 0)}, [set(edge) for path in paths["paths"] for edge in zip(path, path[1:])])

        # A field that the module does not know would keep a name such as "(0, 1)".
        for answer in matching, independent, forest, planar, triangles, diameter, paths:
            self.assertNotRegex(repr(answer), r"'\(")

    def test_vertex_zero_is_an_option_like_any_other(self):
        self.assertEqual(run("girth", [(1, 2), (2, 3), (3, 1), (3, 0)], through=0), {"length": None, "cycle": None})

    def test_a_vertex_may_look_like_an_option(self):
        for vertex in "--count", "-x", "":
            answer = run("girth", [(1, 2), (2, vertex), (vertex, 1)], through=vertex, count=np.False_)
            self.assertEqual(answer, {"length": 3, "cycle": [vertex, 1, 2]})

    def test_an_earlier_answer_can_be_extended(self):
        matching = run("matching", nx.path_graph(4))
        self.assertEqual(run("paths", nx.path_graph(4), extend=matching, max_length=1)["paths"],
                         [list(pair) for pair in matching["pairs"]])
        for paths in ["a", "b"], [1, 2], 1:
            self.refused(lockstep.UsageError, "each a list of vertices", "paths", TRIANGLE, extend=paths)

    def test_an_empty_graph(self):
        self.assertEqual(run("matching", []), {"size": 0, "pairs": []})

    def test_a_hypergraph(self):
        answer = run("independent-set", [("a", "b", "c"), {"d"}], hypergraph=True, vertices=["e"])
        self.assertEqual(len(set(answer["members"]) & set("abc")), 2)
        self.assertEqual(set(answer["members"]) - set("abc"), {"e"})


class DirectionAndWeightTest(Case):
    def test_a_digraph_is_directed_unless_the_caller_says_otherwise(self):
        acyclic = nx.DiGraph([("a", "b"), ("b", "c"), ("a", "c")])
        self.assertIsNone(run("girth", acyclic)["length"])
        self.assertEqual(run("girth", acyclic, directed=False)["length"], 3)
        self.refused(lockstep.UsageError, "pass directed=False", "matching", acyclic)

    def test_edges_are_arcs_on_request(self):
        self.assertEqual(run("girth", [(1, 2), (2, 1), (2, 3)], directed=True)["cycle"], [1, 2])

    def test_weights_are_summed_exactly(self):
        edges = [(0, 1, 0.1), (1, 2, Decimal("0.2")), (2, 3, np.float32(0.3)), (3, 4, Fraction(1, 4)), (4, 0, True)]
        self.assertEqual(run("girth", iter(edges), weighted=True)["length"], 1.85)

    def test_the_keys_of_a_multigraph_are_not_its_weights(self):
        graph = nx.MultiGraph([(0, 1, {"weight": 5}), (0, 1, {"weight": 3}), (1, 2, {"weight": 4})])
        self.assertEqual(run("diameter", graph.edges, weighted=True)["diameter"], 7)

    def test_weights_count_only_on_request(self):
        unweighted = run("diameter", [(0, 1, 2.26)])
        self.assertEqual((unweighted["diameter"], unweighted.notes), (1, ["weights ignored"]))
        self.assertEqual(run("diameter", [(0, 1, 2.26)], decimals=1)["diameter"], 2.3)

    def test_the_matrix_of_distances_follows_the_vertices(self):
        graph = nx.MultiDiGraph()
        graph.add_weighted_edges_from([("z", "y", 9), ("z", "y", 1.5), ("y", "x", 0), ("x", "z", 2)], weight="km")
        answer = run("distances", graph, weight="km", output=self.folder / "d.npy")
        expected = nx.floyd_warshall_numpy(graph, answer.vertices, weight="km")
        self.assertEqual(np.load(self.folder / "d.npy").tolist(), expected.tolist())
        self.assertEqual(answer["histogram"], {0: 1, 1.5: 2, 2: 2, 3.5: 1})

    def test_a_bad_weight_names_the_callers_edge(self):
        self.refused(lockstep.InputError, "the edge ('b', (1, 2)): ", "diameter",
                     [("a", "b", 1), ("b", (1, 2), -1), ("a", "c", 1)], weighted=True)
        self.refused(lockstep.InputError, "(0, 1) has no attribute 'km'", "diameter", nx.path_graph(2), weight="km")
        self.refused(lockstep.InputError, "('a', 'b') has no weight", "diameter", TRIANGLE, weighted=True)
        for weight in "3", float("nan"):
            self.refused(lockstep.InputError, "not a finite number", "diameter", [(0, 1, weight)], weighted=True)


class MatrixTest(Case):
    def test_a_parity_check_matrix(self):
        answer = run("cycles", sparse.csr_matrix(CHECKS), ace=True)
        self.assertEqual((answer["girth"], answer["spectrum"][4], answer["ace"][4]), (4, 2, {1: 2}))
        cycle = answer["leastAceCycle"][4]
        rows, columns = ([index for side, index in cycle if side == wanted] for wanted in ("row", "column"))
        self.assertEqual([CHECKS[row][column] for row in rows for column in columns], [1] * 4)

    def test_a_stored_zero_is_no_edge_and_the_matrix_is_left_alone(self):
        blocks = sparse.bsr_matrix(np.eye(4, dtype=bool), blocksize=(2, 2))
        answer = run("info", blocks, bipartite=True)
        self.assertEqual((answer.record["vertices"], answer.record["edges"], blocks.nnz), (8, 4, 8))

    def test_a_square_matrix_holds_adjacencies(self):
        repeated = sparse.coo_matrix(([1, 1, 3, 4], ([0, 0, 1, 2], [1, 1, 2, 0])), shape=(4, 4))
        for matrix in repeated.todok(), repeated.todense():
            self.assertEqual(run("girth", matrix, directed=True, weighted=True), {"length": 9, "cycle": [0, 1, 2]})

    def test_a_symmetric_matrix_repeats_no_edge(self):
        matrix = np.array([[0, 2, 0, 0], [2, 0, 3, 0], [0, 3, 0, 0], [0, 0, 0, 0]])
        answer = run("diameter", sparse.csr_array(matrix), weighted=True)
        self.assertEqual((answer["diameter"], answer.notes), (5, []))
        answer = run("girth", matrix, directed=True, weighted=True)
        self.assertEqual((answer["length"], answer.notes), (4, []))

    def test_an_array_of_edges(self):
        self.assertEqual(run("girth", np.array([[5, 6], [6, 7], [7, 5]]))["cycle"], [5, 6, 7])
        self.assertEqual(run("girth", np.array(TRIANGLE))["cycle"], ["a", "b", "c"])
        self.refused(lockstep.InputError, "look like a matrix", "girth", [[0, 1, 1], [1, 0, 1], [1, 1, 0]])
        self.refused(lockstep.InputError, "may be a matrix or edges", "girth", np.array([[0, 1, 5], [1, 2, 5]]))

    def test_pairs_from_two_sides(self):
        answer = run("matching", [(7, 7)], bipartite=True)
        self.assertEqual(answer["pairs"], [(("row", 7), ("column", 7))])

    def test_a_base_matrix(self):
        answer = run("girth", np.array([[0, 0, -1], [0, 1, 2]]), lift=5, through=("row", 9))
        self.assertEqual((answer["length"], answer["cycle"][0]), (20, ("row", 9)))
        self.assertEqual(len(answer.vertices), 25)


class FileAndStringTest(Case):
    def test_a_file_keeps_its_names_and_takes_the_options_for_reading(self):
        file = self.folder / "größe.csv"
        file.write_text("x,1,Zoë\ny,Zoë,Zoë\n", encoding="utf-8")
        answer = run("matching", file, header=False, columns=(2, 3), verify=True)
        self.assertEqual(answer["pairs"], [("1", "Zoë")])
        self.assertTrue(answer.record["verified"])
        self.assertIn("1 loop dropped", "".join(answer.notes))

    def test_a_file_of_many_graphs(self):
        file = self.folder / "two.g6"
        file.write_text("Bw\nBg\n")
        self.assertEqual([each["length"] for each in lockstep.run_all("girth", str(file), device="cpu")], [3, None])
        self.assertEqual(run("girth", file, tally=True)["tally"], {3: 1, None: 1})
        self.refused(lockstep.UsageError, "holds 2 graphs", "girth", file)

    def test_words(self):
        words = ["\ufeff> locks", "", "step ", "größe"]
        answer = run("superstring", words)
        text, places = answer["superstring"], answer["placements"]
        self.assertEqual([text[place["offset"]:][:len(word)] for word, place in zip(words, places)], words)
        self.refused(lockstep.InputError, "string 1 is not one line", "superstring", ["a", "b\nc"])

    def test_kmers(self):
        self.assertEqual(run("superstring", ["ACGTT", "GTTA"], k=3, flip="none")["kmers"], 4)


class FailureTest(Case):
    def test_each_exit_code_has_its_exception(self):
        self.refused(lockstep.UsageError, "--colour", "girth", TRIANGLE, colour="red")
        self.refused(lockstep.InputError, "absent.txt", "girth", self.folder / "absent.txt")
        with self.assertRaises(lockstep.CheckFailedError):
            lockstep.run("girth", nx.complete_graph(5), model="erew")

    def test_a_spent_budget_keeps_what_was_settled(self):
        error = self.refused(lockstep.ResourceError, "budget", "cycles", nx.complete_graph(9), up_to=9, budget=10)
        self.assertEqual(error.partial["spectrum"][3], 84)

    def test_data_of_the_wrong_shape(self):
        for data in [(1,)], ["ab"], [(1, 2, 3, 4)], [([1], 2)], [5]:
            self.refused(lockstep.InputError, "an edge is (u, v)", "girth", data)
        for data in 5, {(0, 1): 2}:
            self.refused(lockstep.InputError, "expected a path", "girth", data)
        for value in np.nan, np.inf, -np.inf:
            self.refused(lockstep.InputError, "NaN or infinity", "girth", np.full((4, 4), value))

    def test_requests_that_have_no_answer(self):
        self.refused(lockstep.UsageError, "no vertex 'z'", "girth", TRIANGLE, through="z")
        self.refused(lockstep.UsageError, "no vertex (1, [2])", "girth", TRIANGLE, through=(1, [2]))
        self.refused(lockstep.UsageError, "from a shell", "girth", TRIANGLE, h=True)
        self.refused(lockstep.UsageError, "only for the matrix", "girth", TRIANGLE, output="girth.json")
        self.refused(lockstep.UsageError, "from a shell", "convert", TRIANGLE)

    def test_a_missing_or_killed_command(self):
        program = self.folder / "lockstep"
        with mock.patch.dict(os.environ, LOCKSTEP=str(program)):
            self.refused(lockstep.LockstepError, "not a program", "girth", TRIANGLE)
            program.write_text("#!/bin/sh\nkill -9 $$\n")
            program.chmod(0o755)
            self.refused(lockstep.LockstepError, "ended by signal 9", "girth", TRIANGLE)

    def test_an_interrupt_lets_the_command_clean_up(self):
        program, farewell = self.folder / "lockstep", self.folder / "farewell"
        program.write_text(f"""#!/bin/sh
            for input do :; done
            trap 'echo $$ "$input" >"{farewell}"; exit' TERM
            sleep 0.1; kill -INT $PPID
            while :; do sleep 0.1; done""")
        program.chmod(0o755)
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        with mock.patch.dict(os.environ, LOCKSTEP=str(program)):
            self.assertRaises(KeyboardInterrupt, run, "girth", TRIANGLE)
        child, file = farewell.read_text().strip().split(" ", 1)
        self.assertRaises(ProcessLookupError, os.kill, int(child), 0)
        self.assertFalse(Path(file).parent.exists())

    def test_arguments_for_the_windows_shell(self):
        self.assertEqual(lockstep._batch_line(["a b.cmd", "R&D.txt"]), '"a b.cmd" "R&D.txt"')
        self.assertRaises(lockstep.UsageError, lockstep._batch_line, ["a.cmd", "%PATH%"])


class DocumentationTest(Case):
    def test_the_examples_print_what_they_show(self):
        page = (ROOT / "docs/python.md").read_text(encoding="utf-8").replace("```", "")
        examples = doctest.DocTestParser().get_doctest(lockstep.__doc__ + page, {}, "python.md", None, 0)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(ROOT)
        failed, tried = doctest.DocTestRunner().run(examples)
        self.assertEqual(failed, 0)
        self.assertGreater(tried, 5)

    def test_the_module_needs_only_the_standard_library(self):
        subprocess.run([sys.executable, "-S", "-B", lockstep.__file__], check=True)
