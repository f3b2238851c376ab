/** The formula language and its exponential. */
@NullMarked
package org.freeboard.bench.formula;

import org.jspecify.annotations.NullMarked;
