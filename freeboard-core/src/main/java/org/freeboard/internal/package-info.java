/** Number functions shared between Freeboard's packages. Not part of the API. */
@NullMarked
package org.freeboard.internal;

import org.jspecify.annotations.NullMarked;
