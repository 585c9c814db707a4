package dev.lockstep.formats;

import java.util.Locale;
import java.util.Optional;

/** A file format for graphs. Later releases may add formats. */
public enum Format {
    /** Two vertices a line and optionally a weight, as SNAP and KONECT publish them. */
    EDGE_LIST("edgelist", "edges", "el", "wel", "txt", "snap", "konect"),
    /** Comma- or semicolon-separated values, with or without a header. */
    CSV("csv"),
    /** Tab-separated values, with or without a header. */
    TSV("tsv", "tab"),
    /** Matrix Market. A rectangular matrix is a bipartite graph. */
    MATRIX_MARKET("mtx", "mm", "matrixmarket", "matrix-market"),
    /** The adjacency lists of METIS. */
    METIS("metis", "graph"),
    /** DIMACS and PACE: {@code p edge}, {@code p sp} and {@code p tw}. */
    DIMACS("dimacs", "col", "clq", "gr"),
    /** nauty's format for dense graphs, one a line. */
    GRAPH6("graph6", "g6"),
    /** nauty's format for sparse graphs, one a line. */
    SPARSE6("sparse6", "s6"),
    /** nauty's format for digraphs, one a line. */
    DIGRAPH6("digraph6", "d6"),
    /** MacKay's format for a parity-check matrix, read as its Tanner graph. */
    ALIST("alist"),
    /** The base matrix of a quasi-cyclic LDPC code, read as the Tanner graph of its expansion. It is not written. */
    QC("qc"),
    /** GraphML. */
    GRAPHML("graphml", "xml"),
    /** The Graph Modelling Language. */
    GML("gml"),
    /** Pajek networks. */
    PAJEK("pajek", "net", "paj"),
    /** Graphviz. */
    DOT("dot", "gv"),
    /** Lockstep's own versioned and checksummed format, which loads without parsing. */
    BINARY("binary", "lsg"),
    /** A matrix written out in full, as a table or between brackets. This and the later formats are not written. */
    MATRIX("matrix", "dense"),
    /** A row of sources above a row of targets. */
    EDGE_INDEX("edge-index"),
    /** A NumPy array. */
    NPY("npy"),
    /** NumPy's archive of arrays, or a sparse matrix of SciPy. */
    NPZ("npz"),
    /** A MATLAB file of version 5 to 7. */
    MAT("mat", "matlab"),
    /** The sizes of a parity-check matrix, and then a line of columns for each of its rows. */
    CHECK_LIST("checks"),
    /** A vertex and its neighbours on each line. */
    ADJACENCY_LIST("adjlist"),
    /** The adjacency arrays of Ligra and GBBS. */
    LIGRA("ligra", "gbbs"),
    /** Cytoscape's simple interaction format, and other triples of a source, a relation and a target. */
    SIF("sif"),
    /** The format of the Large Graph Layout. */
    LGL("lgl"),
    /** The Trivial Graph Format. */
    TGF("tgf"),
    /** The road networks of transportation research. */
    TNTP("tntp"),
    /** Gephi's XML. */
    GEXF("gexf"),
    /** Nodes and links in JSON. */
    JSON("json", "cyjs");

    private final String id;
    private final String aliases;

    Format(String id, String... aliases) {
        this.id = id;
        this.aliases = " " + String.join(" ", aliases) + " ";
    }

    /** Returns the name that the command line and its JSON use. */
    public String id() {
        return id;
    }

    /** Finds the format with this id or usual file extension, in either case. */
    public static Optional<Format> find(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.id.equals(wanted) || (!wanted.isBlank() && format.aliases.contains(" " + wanted + " "))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return id;
    }
}
