package org.freeboard.calibration.internal.fit;

/** Whether an observation is a value, or only a limit. */
public enum Censoring {
    NONE,
    /** The true reading is below the value, which is a detection limit. */
    BELOW,
    /** The true reading is above the value, which is the top of the instrument's range. */
    ABOVE
}
