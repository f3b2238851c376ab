/** Runs a study: the options of a run go in, and results come out. Nothing here reads a file. */
@NullMarked
package org.freeboard.study.internal.run;

import org.jspecify.annotations.NullMarked;
