/** What a study asks beyond risks and moments: sensitivity and decisions. */
@NullMarked
package org.freeboard.study.internal.analysis;

import org.jspecify.annotations.NullMarked;
