/** Reports for people and programs. Start from {@link org.freeboard.report.Report}. */
@NullMarked
package org.freeboard.report;

import org.jspecify.annotations.NullMarked;
