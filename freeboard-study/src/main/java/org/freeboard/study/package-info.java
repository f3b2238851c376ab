/** Runs a study file from Java. Start from {@link org.freeboard.study.StudyAnalysis}. */
@NullMarked
package org.freeboard.study;

import org.jspecify.annotations.NullMarked;
