/** Runs a whole study. */
@NullMarked
package org.freeboard.study.internal.run;

import org.jspecify.annotations.NullMarked;
