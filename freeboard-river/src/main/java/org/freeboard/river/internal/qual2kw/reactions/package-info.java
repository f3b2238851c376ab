/** The chemistry and biology of the daily cycle. */
@NullMarked
package org.freeboard.river.internal.qual2kw.reactions;

import org.jspecify.annotations.NullMarked;
