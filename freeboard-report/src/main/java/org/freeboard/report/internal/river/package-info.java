/** Summaries, JSON and figures of rivers. */
@NullMarked
package org.freeboard.report.internal.river;

import org.jspecify.annotations.NullMarked;
