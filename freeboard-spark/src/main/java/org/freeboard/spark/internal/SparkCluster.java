package org.freeboard.spark.internal;

import java.nio.file.Path;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.run.Cluster;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;

/** The service by which the command finds Spark. It names no class of Spark's, so that it loads without them. */
public final class SparkCluster implements Cluster {
    @Override
    public StudyResult run(Path path, StudyFile file, RunOptions options) {
        if (System.getProperty("spark.master") == null) {
            throw new InputException(
                    Location.NONE,
                    "this jar runs studies on Spark",
                    "Start it with spark-submit, or use the freeboard command for this machine alone.");
        }
        return SparkStudy.runInNewContext(path, file, options);
    }
}
