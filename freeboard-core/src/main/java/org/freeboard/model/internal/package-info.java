/** Tools that the methods share. Not part of the API. */
@NullMarked
package org.freeboard.model.internal;

import org.jspecify.annotations.NullMarked;
