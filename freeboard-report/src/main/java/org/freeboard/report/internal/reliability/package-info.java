/** Risks and moments as sentences, tables, figures and JSON. */
@NullMarked
package org.freeboard.report.internal.reliability;

import org.jspecify.annotations.NullMarked;
