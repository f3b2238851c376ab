package org.freeboard.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.jspecify.annotations.Nullable;

/** Hands tasks to Spark, and brings back their results or their refusals. Thread-safe. */
final class Jobs {
    /** Work for an executor. Spark repeats it elsewhere if that executor is lost. */
    interface Task<T> extends Serializable {
        T compute();
    }

    /** A refusal travels as a value: as an exception it would be retried, and arrive wrapped in a stack trace. */
    private record Reply<T>(@Nullable T value, String file, int line, String cause, String remedy)
            implements Serializable {
        static <T> Reply<T> of(Task<T> task) {
            try {
                return new Reply<>(task.compute(), "", 0, "", "");
            } catch (InputException e) {
                InputMessage message = e.messages().get(0);
                Location location = message.location();
                return new Reply<>(null, location.file(), location.line(), message.cause(), message.remedy());
            }
        }

        T get() {
            if (value == null) {
                throw new InputException(new Location(file, line), "on a Spark executor, " + cause, remedy);
            }
            return value;
        }
    }

    private final JavaSparkContext context;
    private final AtomicLong tasks = new AtomicLong();

    Jobs(JavaSparkContext context) {
        this.context = context;
    }

    /** Returns the cores of the executors that have joined so far, unless spark.default.parallelism is set. */
    int cores() {
        return attempt(context::defaultParallelism);
    }

    long tasks() {
        return tasks.get();
    }

    /** Runs the tasks as one job, and returns their results in order. */
    <T> List<T> run(List<Task<T>> work) {
        List<byte[]> packed = work.stream().map(Parcels::pack).collect(Collectors.toCollection(ArrayList::new));
        List<byte[]> replies = attempt(() -> context.parallelize(packed, work.size())
                .map(task -> Parcels.pack(Reply.of(Parcels.<Task<T>>unpack(task))))
                .collect());
        tasks.addAndGet(work.size());
        return replies.stream()
                .map(reply -> Parcels.<Reply<T>>unpack(reply).get())
                .toList();
    }

    /** Turns a failure of Spark's into a message. Scala throws checked exceptions without declaring them. */
    static <T> T attempt(Supplier<T> call) {
        try {
            return call.get();
        } catch (Exception e) {
            String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
            throw new InputException(
                    Location.NONE,
                    "Spark failed: " + reason.lines().findFirst().orElse(""),
                    "Check spark-submit's options and the cluster's logs.");
        }
    }
}
