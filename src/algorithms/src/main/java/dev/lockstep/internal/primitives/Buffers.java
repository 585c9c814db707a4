package dev.lockstep.internal.primitives;

import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** Makes and copies buffers on the machine. New ones belong to the caller's scope. */
public final class Buffers {
    private Buffers() {}

    public static Ints ints(Machine machine, long length, int value) {
        Ints cells = machine.ints(length);
        fill(machine, cells, value);
        return cells;
    }

    public static Longs longs(Machine machine, long length, long value) {
        Longs cells = machine.longs(length);
        ArraysSteps.fillLongs(machine, cells.length(), cells, value);
        return cells;
    }

    public static Bytes bytes(Machine machine, long length, int value) {
        Bytes cells = machine.bytes(length);
        ArraysSteps.fillBytes(machine, cells.length(), cells, value);
        return cells;
    }

    public static void fill(Machine machine, Ints cells, int value) {
        ArraysSteps.fillInts(machine, cells.length(), cells, value);
    }

    /** Returns 0, 1, 2 and so on. */
    public static Ints numbered(Machine machine, int length) {
        Ints cells = machine.ints(length);
        ArraysSteps.number(machine, length, cells);
        return cells;
    }

    public static Ints copy(Machine machine, Ints source) {
        Ints target = machine.ints(source.length());
        copy(machine, source, target, source.length());
        return target;
    }

    public static void copy(Machine machine, Ints source, Ints target, int length) {
        ArraysSteps.copyInts(machine, length, source, 0, target, 0);
    }

    public static Ints gather(Machine machine, Ints source, Ints positions) {
        Ints target = machine.ints(positions.length());
        ArraysSteps.gatherInts(machine, positions.length(), source, positions, target);
        return target;
    }

    public static Longs gather(Machine machine, Longs source, Ints positions) {
        Longs target = machine.longs(positions.length());
        ArraysSteps.gatherLongs(machine, positions.length(), source, positions, target);
        return target;
    }

    /** Sets {@code place[list[i]]} to i and leaves the other cells alone. No item may be listed twice. */
    public static void invert(Machine machine, Ints list, Ints place) {
        ArraysSteps.invert(machine, list.length(), list, place);
    }

    /** Returns the row of each item, such as the tail of each arc, in O(log n) time however long a row is. */
    public static Ints rowOfEach(Machine machine, Ints offsets, int rows, int items) {
        Ints rowOf = ints(machine, items, 0);
        ArraysSteps.markRowStarts(machine, rows, offsets, rowOf);
        Scan.inclusive(machine, rowOf, items, Scan.Operation.GREATEST);
        return rowOf;
    }
}
