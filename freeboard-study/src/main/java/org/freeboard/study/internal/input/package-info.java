/** Input files, their limits, and the messages that tell a user what is wrong with them. */
@NullMarked
package org.freeboard.study.internal.input;

import org.jspecify.annotations.NullMarked;
