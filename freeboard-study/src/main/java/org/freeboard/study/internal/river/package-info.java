/** A river that has been read, and its part in a study: variables, outputs and the model. Nothing here reads a file. */
@NullMarked
package org.freeboard.study.internal.river;

import org.jspecify.annotations.NullMarked;
