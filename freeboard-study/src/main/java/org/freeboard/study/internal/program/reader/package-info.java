/** Reads a study's {@code program} section and the files that it names. It starts nothing. */
@NullMarked
package org.freeboard.study.internal.program.reader;

import org.jspecify.annotations.NullMarked;
