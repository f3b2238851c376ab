/** Turns a report into text, JSON, CSV and HTML. */
@NullMarked
package org.freeboard.report.internal.render;

import org.jspecify.annotations.NullMarked;
