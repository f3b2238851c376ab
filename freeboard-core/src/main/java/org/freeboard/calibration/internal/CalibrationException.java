package org.freeboard.calibration.internal;

import org.freeboard.model.Diagnostic;

/** There is no posterior. The message is the cause. */
public final class CalibrationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    CalibrationException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
