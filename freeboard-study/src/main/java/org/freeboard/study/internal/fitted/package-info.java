/** Flows that are fitted to a gauge record, Bulletin 17C's settings, and what the record leaves unknown of a risk. */
@NullMarked
package org.freeboard.study.internal.fitted;

import org.jspecify.annotations.NullMarked;
