/** Scenarios, key sources, sampling plans and allowable values as tables, figures and JSON. */
@NullMarked
package org.freeboard.report.internal.decision;

import org.jspecify.annotations.NullMarked;
