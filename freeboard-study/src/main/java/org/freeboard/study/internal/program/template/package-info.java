/** A program's input files, with the fields that take a study's values. */
@NullMarked
package org.freeboard.study.internal.program.template;

import org.jspecify.annotations.NullMarked;
