/** A study's observations as a model to calibrate, and the study once it is calibrated. */
@NullMarked
package org.freeboard.study.internal.calibration;

import org.jspecify.annotations.NullMarked;
