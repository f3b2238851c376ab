/** What a report says, as data that knows nothing of how it is shown. */
@NullMarked
package org.freeboard.report.internal.document;

import org.jspecify.annotations.NullMarked;
