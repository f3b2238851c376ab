/** Sensitivity measures as tables, figures and JSON. */
@NullMarked
package org.freeboard.report.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
