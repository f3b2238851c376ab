/** A river run once, or run many times as a model. Not part of the supported interface. */
@NullMarked
package org.freeboard.river.internal.model;

import org.jspecify.annotations.NullMarked;
