/** What an allowable value is a limit on, and an effluent's permit limits as concentrations and loads. */
@NullMarked
package org.freeboard.study.internal.permit;

import org.jspecify.annotations.NullMarked;
