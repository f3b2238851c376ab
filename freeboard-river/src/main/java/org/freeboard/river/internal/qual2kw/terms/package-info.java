/** What the daily cycle is made of: its parameters, options and state, and the ways in which it can go wrong. */
@NullMarked
package org.freeboard.river.internal.qual2kw.terms;

import org.jspecify.annotations.NullMarked;
