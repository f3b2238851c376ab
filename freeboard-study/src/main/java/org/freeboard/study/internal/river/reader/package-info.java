/** Reads river files, their tables, and what a study says about its river. Nothing here runs a river. */
@NullMarked
package org.freeboard.study.internal.river.reader;

import org.jspecify.annotations.NullMarked;
