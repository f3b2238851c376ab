/** Reads records of annual peaks and daily flows, and fits a study's variable to one. */
@NullMarked
package org.freeboard.study.internal.gauge;

import org.jspecify.annotations.NullMarked;
