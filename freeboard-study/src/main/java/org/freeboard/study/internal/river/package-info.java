/** Reads river files and their tables, and puts a river into a study. */
@NullMarked
package org.freeboard.study.internal.river;

import org.jspecify.annotations.NullMarked;
