/** Allowable values and permit limits: page one, the standards side by side, and their JSON and CSV. */
@NullMarked
package org.freeboard.report.internal.permit;

import org.jspecify.annotations.NullMarked;
