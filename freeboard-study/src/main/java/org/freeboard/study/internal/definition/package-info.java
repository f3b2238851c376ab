/** A study as an immutable definition, and the problems that follow from it. */
@NullMarked
package org.freeboard.study.internal.definition;

import org.jspecify.annotations.NullMarked;
