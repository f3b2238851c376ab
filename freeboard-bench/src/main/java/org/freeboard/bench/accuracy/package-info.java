/** How often the methods are right on problems with known answers. */
@NullMarked
package org.freeboard.bench.accuracy;

import org.jspecify.annotations.NullMarked;
