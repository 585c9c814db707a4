"""Lockstep from Python: parallel graph and string algorithms, answered in your own vertices.

    >>> import lockstep
    >>> lockstep.run("girth", [("a", "b"), ("b", "c"), ("c", "a")])
    {'length': 3, 'cycle': ['a', 'b', 'c']}

This one file runs the installed ``lockstep`` command, and needs only the standard library. See docs/python.md.
"""
from __future__ import annotations

import contextlib
import json
import math
import numbers
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

__all__ = [
    "run", "run_all", "Result", "LockstepError", "CheckFailedError", "UsageError", "InputError", "ResourceError",
]


class Result(dict[str, Any]):
    """The ``result`` of a command's JSON record, with the caller's own vertices.

    ``record`` has the record's other fields, such as ``device`` and ``seconds``. ``notes`` has Lockstep's remarks, such
    as that loops were dropped. ``vertices`` lists the vertices in Lockstep's order, or is None if a file was read.
    """

    record: dict[str, Any]
    notes: list[str]
    vertices: Sequence[Hashable] | None


class LockstepError(Exception):
    """Any failure. Raised itself only if the command is missing, is killed or meets an error of its own."""


class CheckFailedError(LockstepError):
    """A checker rejected the answer, or the simulator caught a step breaking the model."""


class UsageError(LockstepError, ValueError):
    """The command or an option is wrong, or does not suit the data."""


class InputError(LockstepError, ValueError):
    """The data is missing or malformed."""


class ResourceError(LockstepError):
    """Java or a device is missing, or a limit was reached. ``partial`` has what was settled before a budget ran out."""

    partial: Result | None = None


def run(command: str, data: object, /, **options: Any) -> Result:
    """Runs a command, such as ``"girth"``, and returns its answer.

    The data is a path, an iterable of edges ``(u, v)`` or ``(u, v, weight)``, a NetworkX graph, or a matrix of SciPy
    or NumPy. For ``"superstring"`` it is a path or an iterable of strings. Options are the command's own:
    ``max_length=3, verify=True`` stands for ``--max-length 3 --verify``.
    """
    results = run_all(command, data, **options)
    if len(results) != 1:
        raise UsageError(f"the input holds {len(results)} graphs; run_all returns an answer for each")
    return results[0]


def run_all(command: str, data: object, /, **options: Any) -> list[Result]:
    """Like `run`, for a file that may hold many graphs. Returns an answer for each, in order."""
    if command in _OTHER_COMMANDS or command.startswith("-") or options.keys() & {"h", "help"}:
        raise UsageError(f"{command!r} would print no answer about an input; run it from a shell")
    command = command.replace("_", "-")
    options = {name: value for name, value in options.items() if value is not None}
    _check_output(command, options)
    with tempfile.TemporaryDirectory(prefix="lockstep-") as folder:
        source = _source(command, data, options, Path(folder, "input"))
        if "through" in options:
            options["through"] = source.name(options["through"])
        if "extend" in options and not _is_path(options["extend"]):
            start = Path(folder, "extend")
            start.write_text(json.dumps({"paths": _named_paths(options["extend"], source)}), encoding="ascii")
            options["extend"] = start
        finished = _execute([command, "--json", *_flags(options), source.path])

    errors = finished.stderr.decode("utf-8", "replace")
    notes = source.notes + [
        source.explain(line.removeprefix("lockstep: ").replace(folder + os.sep + "extend", "extend"))
        for line in errors.splitlines()
        if line.startswith("lockstep: ")
    ]
    if finished.returncode == 0:
        return [_result(line, source, notes) for line in finished.stdout.splitlines()]
    error = _error(finished.returncode, notes[len(source.notes):], errors)
    if isinstance(error, ResourceError) and finished.stdout.endswith(b"\n") and finished.stdout.count(b"\n") == 1:
        answer = _result(finished.stdout, source, notes[:-1])
        error.partial = answer if answer.get("complete") is False else None
    raise error


# Running the command

_OTHER_COMMANDS = {"batch", "convert", "cost", "devices", "generate", "help", "run", "verify"}
_NEGATABLE = {"header", "masked"}
_SECONDS_TO_STOP = 5


def _executable() -> str:
    """Prefers the command that came with this file, in an archive or a clone, to one on the PATH."""
    named = os.environ.get("LOCKSTEP")
    if named:
        found = shutil.which(named)
        if found is None:
            raise LockstepError(f"LOCKSTEP names {named}, which is not a program")
        return found
    above = Path(__file__).resolve().parent.parent
    launcher = "lockstep.cmd" if os.name == "nt" else "lockstep"
    for sign, place in (above / "lib/lockstep.jar", above / "bin"), (above / "cli/pom.xml", above.parent):
        if sign.is_file() and (place / launcher).is_file():
            return str(place / launcher)
    found = shutil.which(launcher)
    if found is None:
        raise LockstepError("cannot find the lockstep command; put it on the PATH, or set LOCKSTEP to its path")
    return found


def _execute(arguments: list[str]) -> subprocess.CompletedProcess[bytes]:
    words = [_executable(), *arguments]
    line = _batch_line(words) if words[0].lower().endswith(".cmd") else words
    try:
        process = subprocess.Popen(line, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    except OSError as cause:
        raise LockstepError(f"cannot run {words[0]}: {cause.strerror}") from cause
    with process:
        try:
            output, errors = process.communicate()
        except BaseException:
            _stop(process)
            raise
    return subprocess.CompletedProcess(line, process.returncode, output, errors)


def _stop(process: subprocess.Popen[bytes]) -> None:
    """Asks first, so that an interrupted command can delete its unfinished output."""
    process.terminate()
    try:
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_STOP)
    finally:
        process.kill()
        process.wait()


def _batch_line(words: list[str]) -> str:
    """Windows gives a batch file's arguments to its shell, which would act on a bare & or |."""
    for word in words:
        if re.search(r'["%\r\n]|\\$', word):
            raise UsageError(f"Windows cannot pass {word!r} to lockstep.cmd")
    return " ".join(f'"{word}"' for word in words)


def _flags(options: Mapping[str, Any]) -> list[str]:
    flags = []
    for name, value in options.items():
        flag = ("-" if len(name) == 1 else "--") + name.rstrip("_").replace("_", "-")
        value = value.tolist() if hasattr(value, "tolist") else value
        if value is True:
            flags.append(flag)
        elif value is False:
            flags += [f"--no-{name}"] if name in _NEGATABLE else []
        else:
            values = list(map(_text, value if isinstance(value, (list, tuple)) else [value]))
            for text in [",".join(values)] if name == "columns" else values:
                # Two words keep the command on its quick parser, but a value must not pass for an option.
                flags += [f"{flag}={text}"] if text.startswith("-") else [flag, text]
    return flags


def _check_output(command: str, options: Mapping[str, Any]) -> None:
    """Any other output file would take the answer that this module reads."""
    output = options.get("output", options.get("o"))
    if output is not None and not (command == "distances" and _text(output).endswith((".npy", ".csv"))):
        raise UsageError("output is only for the matrix of distances, and ends in .npy or .csv")


def _error(code: int, notes: list[str], errors: str) -> LockstepError:
    kind = {1: CheckFailedError, 2: UsageError, 3: InputError, 4: ResourceError}.get(code)
    if kind is None or not notes:
        how = f"was ended by signal {-code}" if code < 0 else f"exited with {code}"
        return LockstepError(f"lockstep {how}: {errors.strip()}".removesuffix(": "))
    if kind is CheckFailedError and not notes[-1].startswith("check failed"):
        return LockstepError(errors.strip())
    return kind(notes[-1])


def _is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def _text(value: Any) -> str:
    return os.fsdecode(value) if _is_path(value) else str(value)


# Reading the answer

_VERTEX_FIELDS = {
    "barrier", "centre", "cover", "cycle", "cycles", "edges", "ends", "entering", "groups", "leastAceCycle", "leaving",
    "members", "pairs", "paths", "sources", "triangles",
}
_NUMBERED_FIELDS = {"ace", "histogram", "leastAce", "leastAceCycle", "spectrum", "tally"}


def _result(line: bytes, source: _Source, notes: list[str]) -> Result:
    record = json.loads(line)
    result = Result(_fields(record.pop("result"), source.vertex))
    result.record = record
    result.notes = list(notes)
    result.vertices = None if source.by_name is None else list(source.by_name.values())
    return result


def _fields(fields: Mapping[str, Any], vertex: Callable[[str], Hashable]) -> dict[str, Any]:
    own = {}
    for key, value in fields.items():
        if key == "certificate":
            value = _fields(value, vertex)
        if key == "perVertex":
            value = {vertex(name): figure for name, figure in value.items()}
        if key in _NUMBERED_FIELDS:
            value = _numbered(value)
        if key in _VERTEX_FIELDS:
            value = _vertices(value, vertex)
        if key in ("edges", "pairs"):
            value = [tuple(edge) for edge in value]
        own[key] = value
    return own


def _numbered(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    return {None if key == "none" else json.loads(key): _numbered(each) for key, each in value.items()}


def _vertices(value: Any, vertex: Callable[[str], Hashable]) -> Any:
    if isinstance(value, list):
        return [_vertices(each, vertex) for each in value]
    if isinstance(value, dict):
        return {key: _vertices(each, vertex) for key, each in value.items()}
    return vertex(value) if isinstance(value, str) else value


# Writing the input

@dataclass
class _Source:
    """The file that the command reads, and the way back from its names and lines to the caller's data."""

    path: str
    by_name: dict[str, Hashable] | None = None
    describe_line: Callable[[int], str | None] | None = None
    notes: list[str] = field(default_factory=list)
    _names: dict[Hashable, str] = field(default_factory=dict)

    def vertex(self, name: str) -> Hashable:
        return name if self.by_name is None else self.by_name[name]

    def name(self, vertex: Hashable) -> str:
        if self.by_name is None:
            return str(vertex)
        self._names = self._names or {each: name for name, each in self.by_name.items()}
        try:
            return self._names[vertex]
        except (KeyError, TypeError):
            raise UsageError(f"the graph has no vertex {vertex!r}") from None

    def explain(self, message: str) -> str:
        """Puts the caller's edge in place of a line of the temporary file."""
        if self.describe_line is None:
            return message
        place = re.match(re.escape(self.path) + r"(?::(\d+))?: ", message)
        if place is None:
            return message.replace(self.path, "the input")
        what = self.describe_line(int(place[1])) if place[1] else None
        return (f"{what}: " if what else "") + message[place.end():]


@dataclass
class _Entries:
    """A graph as a sparse matrix, counted from 1. It joins rows to columns unless `columns` is None."""

    rows: Sequence[Hashable]
    columns: Sequence[Hashable] | None
    tails: list[int] = field(default_factory=list)
    heads: list[int] = field(default_factory=list)
    weights: list[str] = field(default_factory=list)
    weights_ignored: bool = False
    symmetric: bool = False


def _named_paths(paths: Any, source: _Source) -> list[list[str]]:
    if isinstance(paths, Result):
        paths = paths.get("paths", paths.get("pairs"))
    named = []
    for path in paths if isinstance(paths, Iterable) else [paths]:
        if isinstance(path, (str, bytes)) or not isinstance(path, Iterable):
            raise UsageError(f"extend takes paths, each a list of vertices, and {path!r:.80} is not one")
        named.append([source.name(vertex) for vertex in path])
    return named


def _source(command: str, data: Any, options: dict[str, Any], file: Path) -> _Source:
    """Writes the data to the file unless it is a path. Takes from the options those that it has dealt with."""
    if _is_path(data):
        path = _text(data)
        return _Source(os.path.join(".", path) if path.startswith("-") else path)
    if command == "trapezoid-forest":
        raise UsageError("trapezoid-forest takes the path of a file")
    if not isinstance(data, Iterable) and not hasattr(data, "tocoo") or isinstance(data, dict) and not _is_matrix(data):
        raise InputError(f"expected a path, edges, a NetworkX graph or a matrix, not {type(data).__name__}")
    if command == "superstring":
        return _write_strings(data, options, file)
    if options.get("hypergraph"):
        return _write_hypergraph(data, options, file)
    if "lift" in options:
        return _write_base_matrix(data, options, file)

    attribute = options.pop("weight", None)
    weighted = bool(options.get("weighted")) or attribute is not None or "decimals" in options
    if hasattr(data, "is_directed") and hasattr(data, "nodes"):
        entries = _from_networkx(command, data, options, weighted, attribute)
    elif _is_matrix(data) and not _is_edge_array(data, options):
        entries = _from_matrix(data, bool(options.get("bipartite")), bool(options.get("directed")), weighted)
    elif _is_rows_of_bits(data):
        raise InputError("these lists look like a matrix; pass a NumPy array for that, or tuples for edges")
    else:
        vertices = options.pop("vertices", ())
        entries = _from_edges(_edges(data), vertices, bool(options.get("bipartite")), weighted, attribute)
        entries.symmetric = entries.columns is None and not options.get("directed")
    options.update(format="mtx", weighted=weighted)
    return _write_matrix_market(entries, weighted, file)


def _edges(data: Any) -> Any:
    """NetworkX's view `graph.edges` hides the weights, and in a multigraph has each edge's key in their place."""
    if isinstance(data, Mapping) and callable(view := getattr(data, "data", None)):
        return view()
    return data.tolist() if _is_matrix(data) else data


def _from_networkx(command: str, graph: Any, options: dict[str, Any], weighted: bool, attribute: Any) -> _Entries:
    if options.get("bipartite"):
        raise UsageError("bipartite is for matrices and lists of edges; a NetworkX graph has its own vertices")
    if graph.is_directed() and "directed" not in options:
        if command in ("cycles", "independent-set", "matching", "planar-subgraph"):
            raise UsageError(f"{command} takes an undirected graph; pass directed=False to ignore direction")
        options["directed"] = True
    entries = _from_edges(graph.edges(data=True), graph.nodes, False, weighted, attribute)
    entries.symmetric = not (graph.is_directed() and options["directed"])
    return entries


def _from_edges(
        edges: Iterable[Any], vertices: Iterable[Hashable], bipartite: bool, weighted: bool, attribute: Any
) -> _Entries:
    rows = _numbering(vertices)
    if bipartite and rows:
        raise UsageError("vertices and bipartite exclude each other; a matrix can have empty rows and columns")
    columns: dict[Hashable, int] = {} if bipartite else rows
    tails, heads, weights = [], [], []
    ignored = False
    for edge in edges:
        try:
            tail, head, *rest = () if isinstance(edge, (str, bytes, dict)) else edge
            if len(rest) > 1:
                raise ValueError
            tails.append(rows.setdefault(tail, len(rows) + 1))
            heads.append(columns.setdefault(head, len(columns) + 1))
        except (TypeError, ValueError):
            raise InputError(f"an edge is (u, v) or (u, v, weight) with hashable ends, not {edge!r:.80}") from None
        if weighted:
            weights.append(_weight(tail, head, rest[0] if rest else None, attribute))
        elif rest and not ignored:
            ignored = not isinstance(rest[0], Mapping) or "weight" in rest[0]
    return _Entries(list(rows), list(columns) if bipartite else None, tails, heads, weights, ignored)


def _numbering(vertices: Iterable[Hashable]) -> dict[Hashable, int]:
    try:
        return {vertex: number for number, vertex in enumerate(dict.fromkeys(vertices), 1)}
    except TypeError:
        raise InputError("vertices must be an iterable of hashable objects") from None


def _weight(tail: Hashable, head: Hashable, value: Any, attribute: Any) -> str:
    attribute = "weight" if attribute is None else attribute
    weight: Any = value.get(attribute) if isinstance(value, Mapping) else value
    if weight is None:
        lacking = f"attribute {attribute!r}" if isinstance(value, Mapping) else "weight"
        raise InputError(f"the edge {(tail, head)!r} has no {lacking}")
    if isinstance(weight, numbers.Integral):
        return str(int(weight))
    if not isinstance(weight, (numbers.Real, Decimal)) or not math.isfinite(weight):
        raise InputError(f"the edge {(tail, head)!r} has the weight {weight!r}, which is not a finite number")
    # The shortest spelling that gives the float back, so that 0.1 stays 0.1.
    return str(float(weight) if isinstance(weight, numbers.Rational) else weight)


def _is_matrix(data: object) -> bool:
    return hasattr(data, "tocoo") or hasattr(data, "nonzero") and getattr(data, "ndim", 0) == 2


def _is_rows_of_bits(data: object) -> bool:
    """Rows of three bits would pass for weighted edges between the vertices 0 and 1."""
    return isinstance(data, list) and len(data) > 1 and all(
        isinstance(row, list) and len(row) > 2 and all(cell in (0, 1) for cell in row) for row in data)


def _is_edge_array(array: Any, options: Mapping[str, Any]) -> bool:
    """Tells a dense array of edges from a dense matrix, and refuses to guess where it could be either."""
    if hasattr(array, "tocoo") or options.get("format") == "matrix":
        return False
    if array.dtype.kind in "OSU":
        return True
    if ((array == 0) | (array == 1)).all():
        return False
    height, width = array.shape
    if width == 2 and height > 2:
        return True
    if height == 2 or width in (2, 3):
        raise InputError(
            f"a {height} by {width} array may be a matrix or edges; pass format='matrix', or a list of edges")
    return False


def _from_matrix(matrix: Any, bipartite: bool, directed: bool, weighted: bool) -> _Entries:
    if len(matrix.shape) != 2 or matrix.dtype.kind not in "biuf":
        raise InputError(f"a matrix has two dimensions and real numbers, not {matrix.shape} and {matrix.dtype}")
    if hasattr(matrix, "tocoo"):
        # Blocks, products and sums modulo 2 leave zeros stored, which nobody means as edges.
        matrix = matrix.tocoo(copy=True)
        matrix.sum_duplicates()
        kept = matrix.data != 0
        tails, heads, values = matrix.row[kept], matrix.col[kept], matrix.data[kept]
    else:
        tails, heads = matrix.nonzero()
        values = matrix[tails, heads]
        values = getattr(values, "A1", values)
    if not (abs(values) < math.inf).all():
        raise InputError("the matrix holds NaN or infinity; put 0 where there is no edge")
    height, width = matrix.shape
    entries = _Entries(range(height), range(width) if bipartite or height != width else None)
    # A symmetric matrix has each edge twice. One with a diagonal stays whole, so that Lockstep asks if it is a code's.
    if entries.columns is None and not directed and not (tails == heads).any() and (matrix != matrix.T).sum() == 0:
        above = tails < heads
        tails, heads, values = tails[above], heads[above], values[above]
        entries.symmetric = True
    entries.tails, entries.heads = (tails + 1).tolist(), (heads + 1).tolist()
    if weighted:
        entries.weights = (values.astype(int) if values.dtype.kind == "b" else values).astype(str).tolist()
    else:
        entries.weights_ignored = bool((values != 1).any())
    return entries


def _write_matrix_market(entries: _Entries, weighted: bool, file: Path) -> _Source:
    rows, columns = entries.rows, entries.rows if entries.columns is None else entries.columns
    header = ["%%MatrixMarket matrix coordinate {} {}".format(
        "real" if weighted else "pattern", "symmetric" if entries.symmetric else "general")]
    if entries.columns is not None:
        by_name = {**_side("r", "row", rows), **_side("c", "column", columns)}
    else:
        # Lockstep's messages, pictures and tables then show names that the caller knows.
        by_name = dict(zip(_names(rows), rows))
        if all(name == str(number) for number, name in enumerate(by_name)):
            header.append("% lockstep-names 1 mtx from 0")
        else:
            header.append("% lockstep-names 1 mtx")
            header += [f'% {number} "{_escaped(name)}"' for number, name in enumerate(by_name, 1)]
    header.append(f"{len(rows)} {len(columns)} {len(entries.tails)}")
    with file.open("w", encoding="ascii") as out:
        out.writelines(line + "\n" for line in header)
        if weighted:
            out.writelines(map("{} {} {}\n".format, entries.tails, entries.heads, entries.weights))
        else:
            out.writelines(map("{} {}\n".format, entries.tails, entries.heads))

    def describe_line(line: int) -> str | None:
        at = line - len(header) - 1
        if not 0 <= at < len(entries.tails):
            return None
        return f"the edge {(rows[entries.tails[at] - 1], columns[entries.heads[at] - 1])!r}"

    return _Source(str(file), by_name, describe_line, ["weights ignored"] if entries.weights_ignored else [])


def _side(letter: str, side: str, members: Iterable[Hashable]) -> dict[str, Hashable]:
    return {f"{letter}{number}": (side, member) for number, member in enumerate(members, 1)}


def _names(vertices: Sequence[Hashable]) -> list[str]:
    """Gives each vertex a printable name that no option has, and no other vertex, though 1 and "1" print alike."""
    names = [
        name if name.isprintable() and not (name.startswith("-") and not name[1:2].isdigit()) else ascii(name)
        for name in map(str, vertices)
    ]
    if len(set(names)) == len(names):
        return names
    return [f"{name}#{number}" for number, name in enumerate(names)]


def _escaped(name: str) -> str:
    return name.replace("&", "&amp;").replace('"', "&quot;").encode("ascii", "xmlcharrefreplace").decode("ascii")


def _write_base_matrix(data: Any, options: dict[str, Any], file: Path) -> _Source:
    """Writes the shifts of a quasi-cyclic code, whose vertices are the rows and columns of the lifted matrix."""
    if hasattr(data, "tocoo"):
        raise InputError("a base matrix is dense, with -1 for an empty block, since 0 is a shift")
    try:
        rows = [[str(shift) for shift in row] for row in (data.tolist() if _is_matrix(data) else data)]
    except TypeError:
        raise InputError("a base matrix is a list of rows of shifts") from None
    if not isinstance(options["lift"], numbers.Integral):
        raise UsageError(f"lift is a whole number, not {options['lift']!r}")
    lift = int(options["lift"])
    file.write_text("".join(" ".join(row) + "\n" for row in rows), encoding="utf-8")
    options.update(format="matrix", header=False)
    width = max(map(len, rows), default=0)
    by_name = {**_side("v", "column", range(width * lift)), **_side("c", "row", range(len(rows) * lift))}
    return _Source(str(file), by_name, lambda line: f"row {line - 1}")


def _write_hypergraph(edges: Iterable[Any], options: dict[str, Any], file: Path) -> _Source:
    vertices = _numbering(options.pop("vertices", ()))
    lines = []
    for edge in edges:
        try:
            members = () if isinstance(edge, (str, bytes)) else dict.fromkeys(edge)
        except TypeError:
            members = ()
        if not 1 <= len(members) <= 3:
            raise InputError(f"a hyperedge has one, two or three hashable vertices, unlike {edge!r:.80}")
        lines.append(" ".join(str(vertices.setdefault(member, len(vertices) + 1)) for member in members) + "\n")
    file.write_text(f"{len(lines)} {len(vertices)}\n" + "".join(lines), encoding="ascii")
    return _Source(str(file), {str(number): vertex for vertex, number in vertices.items()}, lambda line: None)


def _write_strings(strings: Iterable[Any], options: dict[str, Any], file: Path) -> _Source:
    sequences = options.setdefault("format", "fasta" if "k" in options else "words") == "fasta"
    options.update(encoding="UTF-8")
    # The reader takes off one byte-order mark, which must not be the first word's own.
    with file.open("w", encoding="utf-8-sig", newline="\n") as out:
        for index, string in enumerate(strings):
            if not isinstance(string, str) or re.search("[\r\n\ud800-\udfff]", string):
                raise InputError(f"string {index} is not one line of text: {string!r:.80}")
            if sequences and string.lstrip().startswith((">", ";")):
                raise InputError(f"string {index} is not a sequence: {string!r:.80}")
            out.write(f">{index}\n{string}\n" if sequences else string + "\n")
    return _Source(str(file), None, lambda line: f"string {(line - 1) // (2 if sequences else 1)}")
