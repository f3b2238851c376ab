/** Finds the state of a network of well-mixed elements that repeats every day, whatever reacts in them. */
@NullMarked
package org.freeboard.river.internal.qual2kw.periodic;

import org.jspecify.annotations.NullMarked;
