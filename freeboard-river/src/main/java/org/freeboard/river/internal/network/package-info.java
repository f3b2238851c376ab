/** A river's reaches, inflows and numbers, and the quantities that a run gives. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal.network;

import org.jspecify.annotations.NullMarked;
