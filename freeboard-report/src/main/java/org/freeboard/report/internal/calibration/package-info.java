/** What a study's observations taught, in words, tables and figures. */
@NullMarked
package org.freeboard.report.internal.calibration;

import org.jspecify.annotations.NullMarked;
