package dev.lockstep.spark.internal;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** An executor's open devices. A task borrows one, so that kernels are compiled once and no two tasks share it. */
final class OpenDevices<T> {
    private final Map<PortableQuestion, Queue<T>> idle = new ConcurrentHashMap<>();

    T borrow(PortableQuestion question, Supplier<T> open) {
        T context = queue(question).poll();
        return context != null ? context : open.get();
    }

    void giveBack(PortableQuestion question, T context) {
        queue(question).add(context);
    }

    private Queue<T> queue(PortableQuestion question) {
        return idle.computeIfAbsent(question, first -> new ConcurrentLinkedQueue<>());
    }
}
