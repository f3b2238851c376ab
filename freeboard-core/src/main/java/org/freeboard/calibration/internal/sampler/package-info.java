/** Samplers of a posterior and of its far tails. */
@NullMarked
package org.freeboard.calibration.internal.sampler;

import org.jspecify.annotations.NullMarked;
