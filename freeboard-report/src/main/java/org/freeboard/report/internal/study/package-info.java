/** Puts a study's report together from its parts. */
@NullMarked
package org.freeboard.report.internal.study;

import org.jspecify.annotations.NullMarked;
