/** The one reader of tables: delimited text, plain columns and xlsx. */
@NullMarked
package org.freeboard.study.internal.table;

import org.jspecify.annotations.NullMarked;
