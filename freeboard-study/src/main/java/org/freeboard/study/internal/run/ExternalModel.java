package org.freeboard.study.internal.run;

import java.util.List;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.input.Sources;

/** A base model that holds something outside this process while a study runs, as another program does. */
public interface ExternalModel extends BaseModel {
    /**
     * Returns this model made ready to run. {@code check} never calls it.
     *
     * @param sources every file of the study
     * @throws InputException if the options do not allow the run
     */
    ExternalModel start(RunOptions options, Sources sources);

    /** Returns false if the runs that are being resumed were chosen without a surrogate. */
    boolean allowsSurrogate();

    /** Frees what {@link #start} took, however the run ended, and returns warnings about the run. */
    List<Diagnostic> finish();
}
