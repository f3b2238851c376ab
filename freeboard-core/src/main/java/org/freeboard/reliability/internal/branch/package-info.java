/** The ways in which a failure can come about, found from its formula's branches and its discrete variables' states. */
@NullMarked
package org.freeboard.reliability.internal.branch;

import org.jspecify.annotations.NullMarked;
