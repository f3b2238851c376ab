/** The reports of flood, low-flow and design-risk. */
@NullMarked
package org.freeboard.report.internal.flood;

import org.jspecify.annotations.NullMarked;
