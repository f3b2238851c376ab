/** Plain and line sampling: designs, tallies, histograms and intervals. */
@NullMarked
package org.freeboard.reliability.internal.sampling;

import org.jspecify.annotations.NullMarked;
