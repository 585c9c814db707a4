package dev.lockstep.bench.internal.report;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Gathers the rows that belong together. */
final class Contests {
    private Contests() {}

    /** Returns one row for each job, input and peer: that of Lockstep's quickest device. */
    static List<Row> onQuickestDevice(List<Row> rows) {
        List<Row> againstPeers = rows.stream().filter(Row::isAgainstPeer).toList();
        return alikeIn(againstPeers, Column.JOB, Column.INPUT, Column.KIND, Column.AGAINST).stream()
                .map(devices -> Collections.max(devices, Comparator.comparingDouble(Row::figure)))
                .toList();
    }

    /** Groups rows, in the order of their first appearance. */
    static Collection<List<Row>> alikeIn(List<Row> rows, Column... columns) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.get(columns), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
