/** Bulletin 17C (England and others 2019, USGS Techniques and Methods 4-B5), with the choices of PeakFQ 7.5.1. Logarithms are to base 10. */
@NullMarked
package org.freeboard.flood.internal.bulletin17c;

import org.jspecify.annotations.NullMarked;
