/** What to measure next, and how much load to allow. */
@NullMarked
package org.freeboard.decision;

import org.jspecify.annotations.NullMarked;
