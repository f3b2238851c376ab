/** The likelihood of observations, and the search for its modes. */
@NullMarked
package org.freeboard.calibration.internal.fit;

import org.jspecify.annotations.NullMarked;
