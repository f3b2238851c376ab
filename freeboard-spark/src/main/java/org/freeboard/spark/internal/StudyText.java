package org.freeboard.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.study.internal.calibration.CalibratedMarginal;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.program.Launcher;
import org.freeboard.study.internal.program.Program;
import org.freeboard.study.internal.reader.StudyReader;
import org.jspecify.annotations.Nullable;

/** A study's files on their way to executors, each of which reads the study from them once. */
final class StudyText implements Serializable {
    private static final long serialVersionUID = 2;

    /** The studies that this executor has read, for as long as Spark keeps their bytes. An array is its own key. */
    private static final Map<byte[], Opened> OPENED = new WeakHashMap<>();

    private record Contents(
            String path,
            Map<String, byte[]> files,
            @Nullable Posterior posterior) implements Serializable {}

    private final Broadcast<byte[]> bytes;

    /** Sends the files, and the draws of the posterior that the driver found, so that no executor calibrates. */
    StudyText(JavaSparkContext context, Path path, Sources sources, Optional<Posterior> posterior) {
        bytes = context.broadcast(
                Parcels.pack(new Contents(path.toString(), sources.contents(), posterior.orElse(null))));
    }

    Study study() {
        return opened().study;
    }

    /** Returns the launcher of the study's program, which clears up after itself when the executor exits. */
    Launcher launcher() {
        return opened().launcher();
    }

    private Opened opened() {
        byte[] value = bytes.value();
        synchronized (OPENED) {
            return OPENED.computeIfAbsent(value, key -> new Opened(Parcels.unpack(key)));
        }
    }

    private static final class Opened {
        final Study study;
        private @Nullable Launcher launcher;

        Opened(Contents contents) {
            Study written = StudyReader.read(Path.of(contents.path()), Sources.of(contents.files()))
                    .study();
            Posterior posterior = contents.posterior();
            study = posterior == null ? written : CalibratedMarginal.apply(written, posterior);
        }

        synchronized Launcher launcher() {
            if (launcher == null) {
                launcher = ((Program) study.base()).launcher();
            }
            return launcher;
        }
    }
}
