/** Runs and slopes that the sensitivity measures and the decisions share. Not part of the API. */
@NullMarked
package org.freeboard.sensitivity.internal;

import org.jspecify.annotations.NullMarked;
