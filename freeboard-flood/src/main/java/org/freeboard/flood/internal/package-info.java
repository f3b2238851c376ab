/** Whole analyses of gauge records, for the commands. Not part of the API. */
@NullMarked
package org.freeboard.flood.internal;

import org.jspecify.annotations.NullMarked;
