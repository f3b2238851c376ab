/** Measures of how much each variable matters to an output. */
@NullMarked
package org.freeboard.sensitivity;

import org.jspecify.annotations.NullMarked;
