/** Turns a file's bytes into text, however it was saved. */
@NullMarked
package org.freeboard.study.internal.text;

import org.jspecify.annotations.NullMarked;
