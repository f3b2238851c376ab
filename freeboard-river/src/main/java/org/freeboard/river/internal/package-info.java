/** The river's network, equations and solver. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal;

import org.jspecify.annotations.NullMarked;
