/** Reads a study file. */
@NullMarked
package org.freeboard.study.internal.reader;

import org.jspecify.annotations.NullMarked;
