/** The risk of a Gumbel design flood with no data file, over a grid of estimators, records, return periods and lives. */
@NullMarked
package org.freeboard.flood.internal.design;

import org.jspecify.annotations.NullMarked;
