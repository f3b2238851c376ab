/** Distributions by the names of their families and parameters, as a study file gives them. */
@NullMarked
package org.freeboard.distribution.named;

import org.jspecify.annotations.NullMarked;
