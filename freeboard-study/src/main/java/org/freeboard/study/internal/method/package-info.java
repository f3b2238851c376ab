/** The one table of the methods that a study may name. */
@NullMarked
package org.freeboard.study.internal.method;

import org.jspecify.annotations.NullMarked;
