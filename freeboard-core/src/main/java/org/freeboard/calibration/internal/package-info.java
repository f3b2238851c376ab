/** Calibration: the posterior of variables given observations, what it says of them, and risks under it. */
@NullMarked
package org.freeboard.calibration.internal;

import org.jspecify.annotations.NullMarked;
