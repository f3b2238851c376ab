/** Kriging in place of a slow model: where to run the model next, and how true runs confirm the answer. */
@NullMarked
package org.freeboard.reliability.internal.surrogate;

import org.jspecify.annotations.NullMarked;
