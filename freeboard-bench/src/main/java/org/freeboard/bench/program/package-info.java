/** What it costs to run another program. */
@NullMarked
package org.freeboard.bench.program;

import org.jspecify.annotations.NullMarked;
