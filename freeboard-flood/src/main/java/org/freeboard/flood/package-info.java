/** Flood frequency and risk over a design life. Start from {@link org.freeboard.flood.FloodFitter}. */
@NullMarked
package org.freeboard.flood;

import org.jspecify.annotations.NullMarked;
