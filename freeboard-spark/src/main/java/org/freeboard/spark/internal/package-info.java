/**
 * Studies on Apache Spark. The methods stay on the driver. Executors are sent the study's files, read it as the driver
 * did, and then compute blocks of runs or single runs of its program.
 */
@NullMarked
package org.freeboard.spark.internal;

import org.jspecify.annotations.NullMarked;
