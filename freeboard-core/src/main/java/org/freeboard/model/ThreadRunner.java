package org.freeboard.model;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs blocks on threads, with a bounded number under way so that memory does not grow with the work. */
final class ThreadRunner implements Runner {
    private static final int AHEAD_PER_THREAD = 8;

    /** Idle threads end by themselves, so a runner needs no closing. */
    private static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "freeboard-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    ThreadRunner(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1");
        }
        this.threads = threads;
    }

    @Override
    public void run(Problem problem, BlockTask task, long blocks, Consumer<double[]> sink) {
        if (blocks == 0) {
            return;
        }
        if (threads == 1 || blocks == 1) {
            BlockTask.Worker worker = task.start(problem);
            for (long block = 0; block < blocks; block++) {
                sink.accept(worker.compute(block));
            }
            return;
        }
        int used = (int) Math.min(threads, blocks);
        Window window = new Window(blocks, used * AHEAD_PER_THREAD);
        try {
            for (int i = 0; i < used; i++) {
                POOL.execute(() -> window.work(problem, task));
            }
            for (long block = 0; block < blocks; block++) {
                sink.accept(window.take());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            window.close();
        }
    }

    /** The blocks that are claimed by a worker and not yet taken by the caller. */
    private static final class Window {
        private final Map<Long, double[]> done = new HashMap<>();
        private final int size;
        private long end;
        private long claimed;
        private long taken;
        private @Nullable Throwable fault;

        Window(long end, int size) {
            this.end = end;
            this.size = size;
        }

        void work(Problem problem, BlockTask task) {
            try {
                BlockTask.Worker worker = task.start(problem);
                for (long block = claim(); block >= 0; block = claim()) {
                    put(block, worker.compute(block));
                }
            } catch (RuntimeException | Error | InterruptedException e) {
                fail(e);
            }
        }

        private synchronized long claim() throws InterruptedException {
            while (claimed < end && claimed >= taken + size) {
                wait();
            }
            return claimed < end ? claimed++ : -1;
        }

        private synchronized void put(long block, double[] result) {
            done.put(block, result);
            notifyAll();
        }

        private synchronized void fail(Throwable cause) {
            if (fault == null) {
                fault = cause;
            }
            close();
        }

        synchronized void close() {
            end = 0;
            notifyAll();
        }

        synchronized double[] take() throws InterruptedException {
            while (fault == null) {
                double[] result = done.remove(taken);
                if (result != null) {
                    taken++;
                    notifyAll();
                    return result;
                }
                wait();
            }
            if (fault instanceof Error error) {
                throw error;
            }
            throw fault instanceof RuntimeException exception ? exception : new IllegalStateException(fault);
        }
    }
}
