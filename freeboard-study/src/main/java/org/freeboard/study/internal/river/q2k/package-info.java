/** Reads the input files of QUAL2Kw 5.1 and QUAL2K 2.12, and writes them as river files. See docs/qual2k-files.md. */
@NullMarked
package org.freeboard.study.internal.river.q2k;

import org.jspecify.annotations.NullMarked;
