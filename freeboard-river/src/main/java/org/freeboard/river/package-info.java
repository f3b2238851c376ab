/** A steady, branching river model with QUAL2E's equations. Start at {@link org.freeboard.river.River}. */
@NullMarked
package org.freeboard.river;

import org.jspecify.annotations.NullMarked;
