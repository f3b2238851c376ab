/** Models, the problems posed on them, and the runners that decide where they run. */
@NullMarked
package org.freeboard.model;

import org.jspecify.annotations.NullMarked;
