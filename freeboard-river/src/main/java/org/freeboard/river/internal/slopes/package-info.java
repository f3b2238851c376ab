/** The linear algebra of a steady river's slopes, which knows no kinetics. */
@NullMarked
package org.freeboard.river.internal.slopes;

import org.jspecify.annotations.NullMarked;
