/** How agencies lay out and word their gauge files: a few general rules, and a table of dialects. */
@NullMarked
package org.freeboard.study.internal.dialect;

import org.jspecify.annotations.NullMarked;
