/** Failure at any time in a design life. */
@NullMarked
package org.freeboard.study.internal.life;

import org.jspecify.annotations.NullMarked;
