package org.crisol.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on up to a fixed number of threads. Results come back by number, so work that draws its random
 * numbers from the task's number gives the same result on any number of threads. A call made from inside a task runs on
 * that task's thread.
 */
public final class Workers {
    private static final ThreadLocal<Boolean> IN_TASK = new ThreadLocal<>();

    private final int threads;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** Runs tasks 0 to {@code count} − 1, and throws what the lowest-numbered failing task threw. */
    public void forEach(int count, IntConsumer task) {
        forEach(count, () -> task, IntConsumer::accept);
    }

    /** As {@link #forEach(int, IntConsumer)}, with one scratch object made for each thread. */
    public <S> void forEach(int count, Supplier<S> newScratch, ObjIntConsumer<S> task) {
        Batch<S> batch = new Batch<>(count, newScratch, task);
        boolean nested = IN_TASK.get() != null;
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; !nested && i < Math.min(threads, count); i++) {
            Thread helper = new Thread(batch::drainAsTask, "crisol-worker-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        if (helpers.isEmpty()) {
            batch.drain();
        } else {
            batch.drainAsTask();
        }
        helpers.forEach(Workers::await);
        batch.rethrow();
    }

    /** The results of tasks 0 to {@code count} − 1, in that order. */
    public <R> List<R> map(int count, IntFunction<R> task) {
        return map(count, () -> task, IntFunction::apply);
    }

    /** As {@link #map(int, IntFunction)}, with one scratch object made for each thread. */
    public <S, R> List<R> map(int count, Supplier<S> newScratch, BiFunction<S, Integer, R> task) {
        List<R> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, newScratch, (scratch, index) -> results.set(index, task.apply(scratch, index)));
        return Collections.unmodifiableList(results);
    }

    private static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for a worker", e);
        }
    }

    private static final class Batch<S> {
        private final int count;
        private final Supplier<S> newScratch;
        private final ObjIntConsumer<S> task;
        private final AtomicInteger next = new AtomicInteger();
        private int failedTask = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Batch(int count, Supplier<S> newScratch, ObjIntConsumer<S> task) {
            this.count = count;
            this.newScratch = newScratch;
            this.task = task;
        }

        void drainAsTask() {
            IN_TASK.set(true);
            drain();
            IN_TASK.remove();
        }

        void drain() {
            int index = next.getAndIncrement();
            if (index >= count) {
                return;
            }
            try {
                for (S scratch = newScratch.get(); index < count; index = next.getAndIncrement()) {
                    task.accept(scratch, index);
                }
            } catch (RuntimeException | Error e) {
                fail(index, e);
            }
        }

        private synchronized void fail(int index, Throwable cause) {
            next.set(count);
            if (index < failedTask) {
                failedTask = index;
                failure = cause;
            }
        }

        synchronized void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
