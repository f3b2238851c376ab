/** QUAL2E's steady-state kinetics, with their heat balance and solver. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal.qual2e;

import org.jspecify.annotations.NullMarked;
