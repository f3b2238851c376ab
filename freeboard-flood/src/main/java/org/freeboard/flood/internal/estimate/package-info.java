/** Point estimators of location, scale and shape. Not part of the API. */
@NullMarked
package org.freeboard.flood.internal.estimate;

import org.jspecify.annotations.NullMarked;
