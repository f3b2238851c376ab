/** The reliability methods and their results. */
@NullMarked
package org.freeboard.reliability;

import org.jspecify.annotations.NullMarked;
