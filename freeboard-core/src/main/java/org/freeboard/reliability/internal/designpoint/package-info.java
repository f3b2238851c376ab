/** The searches for design points, and the curvature of the limit state there. */
@NullMarked
package org.freeboard.reliability.internal.designpoint;

import org.jspecify.annotations.NullMarked;
