/** Finds the numbers in the files that a program writes. */
@NullMarked
package org.freeboard.study.internal.program.output;

import org.jspecify.annotations.NullMarked;
