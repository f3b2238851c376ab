/** Flow, depth, velocity and dispersion, and the transport of a substance, for any kinetics. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal.hydraulics;

import org.jspecify.annotations.NullMarked;
