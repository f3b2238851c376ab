package org.freeboard.study;

import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.study.internal.fitted.PlausibleRisks;

/** A failure's risk once the uncertainty of the gauge records behind the study's fitted variables is allowed for. */
public final class RecordRisk {
    private final Failure failure;
    private final PlausibleRisks risks;

    RecordRisk(Failure failure, PlausibleRisks risks) {
        this.failure = failure;
        this.risks = risks;
    }

    public Failure failure() {
        return failure;
    }

    /** Returns the risk averaged over what the records leave unknown. */
    public double expected() {
        return risks.expected();
    }

    /** Returns the true risk's 95 % interval. */
    public Interval interval() {
        return risks.interval();
    }
}
