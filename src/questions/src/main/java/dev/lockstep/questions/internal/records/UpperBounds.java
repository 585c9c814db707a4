package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.large.UpperBound;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts the bound of a {@code large} answer into a record and a summary, and reads it back. */
public enum UpperBounds {
    /** The certificate of a path set or matching: {@code barrier}, or in a digraph {@code entering} and {@code leaving}. */
    BY_BARRIER {
        @Override
        void writeCertificate(JsonGenerator json, Graph graph, int[] marks) throws IOException {
            if (graph.isDirected()) {
                writeMarked(json, graph, "entering", marks, UpperBound.ENTERING);
                writeMarked(json, graph, "leaving", marks, UpperBound.LEAVING);
            } else {
                writeMarked(json, graph, "barrier", marks, BOTH_SIDES);
            }
        }

        @Override
        int[] readCertificate(SavedJson saved, Graph graph) {
            int[] marks = new int[graph.vertexCount()];
            if (graph.isDirected()) {
                requireLists(saved, 2);
                readMarked(saved.get("entering"), graph, marks, UpperBound.ENTERING);
                readMarked(saved.get("leaving"), graph, marks, UpperBound.LEAVING);
            } else {
                requireLists(saved, 1);
                readMarked(saved.get("barrier"), graph, marks, BOTH_SIDES);
            }
            return marks;
        }
    },

    /** The certificate of an independent set or linear forest: {@code groups}. */
    BY_GROUPS {
        @Override
        void writeCertificate(JsonGenerator json, Graph graph, int[] group) throws IOException {
            int[] first = new int[group.length];
            int[] next = new int[group.length];
            Arrays.fill(first, -1);
            for (int vertex = group.length - 1; vertex >= 0; vertex--) {
                if (group[vertex] != UpperBound.NO_GROUP) {
                    next[vertex] = first[group[vertex]];
                    first[group[vertex]] = vertex;
                }
            }
            json.writeArrayFieldStart("groups");
            for (int head : first) {
                if (head >= 0) {
                    VertexNames.write(
                            json,
                            graph,
                            IntStream.iterate(head, vertex -> vertex >= 0, vertex -> next[vertex])
                                    .toArray());
                }
            }
            json.writeEndArray();
        }

        @Override
        int[] readCertificate(SavedJson saved, Graph graph) {
            requireLists(saved, 1);
            int[] group = new int[graph.vertexCount()];
            Arrays.fill(group, UpperBound.NO_GROUP);
            for (int[] members : saved.get("groups").asVertexLists(graph)) {
                if (members.length == 0) {
                    throw new CheckFailedException("a group of the certificate has no vertex");
                }
                for (int vertex : members) {
                    requireNew(group[vertex] == UpperBound.NO_GROUP, graph, vertex);
                    group[vertex] = members[0];
                }
            }
            return group;
        }
    };

    private static final int BOTH_SIDES = UpperBound.ENTERING + UpperBound.LEAVING;

    abstract void writeCertificate(JsonGenerator json, Graph graph, int[] certificate) throws IOException;

    abstract int[] readCertificate(SavedJson saved, Graph graph);

    /** Writes {@code upperBound}, if there is one, and unless it is a summary {@code certificate}. */
    public void write(JsonGenerator json, Graph graph, Optional<UpperBound> bound, boolean summary) throws IOException {
        if (bound.isEmpty()) {
            return;
        }
        json.writeNumberField("upperBound", bound.get().value());
        if (!summary) {
            json.writeObjectFieldStart("certificate");
            writeCertificate(json, graph, bound.get().certificate());
            json.writeEndObject();
        }
    }

    /** Reads the bound of a saved {@code result}, which has one just if its algorithm is {@code large}. */
    public UpperBound read(SavedJson result, Graph graph) {
        return UpperBound.of(result.get("upperBound").asInt(), readCertificate(result.get("certificate"), graph));
    }

    /** Returns what a summary says of an answer's size, in brackets. The share is rounded down. */
    public static String remark(int size, Optional<UpperBound> bound, boolean suggestLarge) {
        if (bound.isEmpty()) {
            return " (maximal, not necessarily largest"
                    + (suggestLarge ? "; --algorithm large often finds more)" : ")");
        }
        int most = bound.get().value();
        return most == size
                ? " (at least 100% of the largest: none is larger)"
                : " (at least " + BigDecimal.valueOf(1000L * size / most, 1) + "% of the largest, which has at most "
                        + most + ")";
    }

    private static void writeMarked(JsonGenerator json, Graph graph, String field, int[] marks, int mark)
            throws IOException {
        json.writeFieldName(field);
        VertexNames.write(
                json,
                graph,
                IntStream.range(0, marks.length)
                        .filter(vertex -> (marks[vertex] & mark) != 0)
                        .toArray());
    }

    private static void readMarked(SavedJson list, Graph graph, int[] marks, int mark) {
        for (int vertex : list.asVertices(graph)) {
            requireNew((marks[vertex] & mark) == 0, graph, vertex);
            marks[vertex] |= mark;
        }
    }

    private static void requireLists(SavedJson certificate, int lists) {
        if (certificate.fieldNames().size() > lists) {
            throw new CheckFailedException(
                    "the certificate has fields that are no part of it: " + certificate.fieldNames());
        }
    }

    private static void requireNew(boolean isNew, Graph graph, int vertex) {
        if (!isNew) {
            throw new CheckFailedException("the certificate lists " + graph.name(vertex) + " twice");
        }
    }
}
