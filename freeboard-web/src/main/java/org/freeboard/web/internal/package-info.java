/** The server behind the local page. It uses the public API alone. */
@NullMarked
package org.freeboard.web.internal;

import org.jspecify.annotations.NullMarked;
