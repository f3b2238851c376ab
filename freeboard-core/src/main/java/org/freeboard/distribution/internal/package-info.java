/** Distributions as users' files define them. Not part of the API. */
@NullMarked
package org.freeboard.distribution.internal;

import org.jspecify.annotations.NullMarked;
