/** The arithmetic behind the distributions, which knows no family. Not part of the API. */
@NullMarked
package org.freeboard.distribution.internal.numerics;

import org.jspecify.annotations.NullMarked;
