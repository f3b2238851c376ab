/** The channel, the sun, the weather and the heat budget of the daily cycle. */
@NullMarked
package org.freeboard.river.internal.qual2kw.physics;

import org.jspecify.annotations.NullMarked;
