package org.freeboard.study.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import org.freeboard.study.internal.definition.StudyFile;

/** Runs a study on other machines. The Spark jar provides one as a service; the default package has none. */
public interface Cluster {
    /** Does what {@link StudyRunner#run} does, with the same digits, for the study that was read from this path. */
    StudyResult run(Path path, StudyFile file, RunOptions options);

    /** Returns the cluster that this package was built for, if any. */
    static Optional<Cluster> installed() {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader()).findFirst();
    }
}
