/** Reads, checks and runs users' files: {@link org.freeboard.study.StudyAnalysis} is the place to start. */
@NullMarked
package org.freeboard.study;

import org.jspecify.annotations.NullMarked;
