/** A river as its author describes it, the checks on that, and the making of a network from it. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal.description;

import org.jspecify.annotations.NullMarked;
