/** Draws figures as SVG with real text, laid out so that no labels collide. */
@NullMarked
package org.freeboard.report.internal.svg;

import org.jspecify.annotations.NullMarked;
