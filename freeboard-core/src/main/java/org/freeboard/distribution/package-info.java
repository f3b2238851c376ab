/** Probability distributions, and uncertain variables with their correlations. */
@NullMarked
package org.freeboard.distribution;

import org.jspecify.annotations.NullMarked;
