/** A failure's margin as a function on standard space, its linearization, and the budget of model runs. */
@NullMarked
package org.freeboard.reliability.internal.limitstate;

import org.jspecify.annotations.NullMarked;
