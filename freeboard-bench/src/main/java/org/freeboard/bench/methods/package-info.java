/** The speed of the reliability methods on formulas. */
@NullMarked
package org.freeboard.bench.methods;

import org.jspecify.annotations.NullMarked;
