package dev.lockstep.spark.internal;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** An executor's open devices. A task borrows one, so that kernels are compiled once and no two tasks share it. */
final class Contexts<T> {
    private final Map<Question, Queue<T>> idle = new ConcurrentHashMap<>();

    T borrow(Question question, Supplier<T> open) {
        T context = queue(question).poll();
        return context != null ? context : open.get();
    }

    void giveBack(Question question, T context) {
        queue(question).add(context);
    }

    private Queue<T> queue(Question question) {
        return idle.computeIfAbsent(question, first -> new ConcurrentLinkedQueue<>());
    }
}
