package org.freeboard.study.internal.input;

import org.freeboard.internal.Wording;

/** The most that an input may hold. Each is far above real use, and is listed in docs/limits.md. */
public final class Limits {
    /** Bytes in any input file. */
    public static final int FILE_BYTES = 32 << 20;

    /** Bytes in a study or river file, and its characters once aliases are written out. */
    public static final int YAML_BYTES = 4 << 20;

    /** Bytes in an xlsx workbook once it is unpacked. */
    public static final int UNPACKED_BYTES = 64 << 20;

    /** Rows in a table. */
    public static final int TABLE_ROWS = 1_000_000;

    /** Columns in a table. */
    public static final int TABLE_COLUMNS = 2_000;

    /** Cells in a table. */
    public static final int TABLE_CELLS = 4_000_000;

    /** Levels of lists and mappings inside each other. */
    public static final int YAML_DEPTH = 32;

    /** Keys and values in a study or river file, counting what an alias stands for each time that it is used. */
    public static final int YAML_VALUES = 500_000;

    /** Keys in one mapping. */
    public static final int YAML_KEYS = 10_000;

    /** Characters in all the formulas of a study. */
    public static final int FORMULA_CHARACTERS = 250_000;

    /** Variables in a study, counting one for each reach where a variable is per reach. */
    public static final int VARIABLES = 2_000;

    /** Pairs of variables with a correlation. */
    public static final int CORRELATIONS = 250_000;

    /** Samples of one method, and model runs likewise. */
    public static final long SAMPLES = 1_000_000_000_000L;

    /** Threads of one run. */
    public static final int THREADS = 1_024;

    /** Outputs of a study, and its constants likewise. */
    public static final int OUTPUTS = 2_000;

    /** Failures in a study, counting one for each threshold of a curve. */
    public static final int FAILURES = 2_000;

    /** Values under a study's observations. */
    public static final int OBSERVATIONS = 5_000;

    /** Different conditions under which they were observed. */
    public static final int CONDITIONS = 500;

    /** Variables that they bear on, counting a passing one for each set of conditions. */
    public static final int CALIBRATED = 1_000;

    /** Elements in a river. */
    public static final int ELEMENTS = 100_000;

    /** Elements in a river with a daily cycle, each of which holds a whole day. */
    public static final int DAILY_ELEMENTS = 1_000;

    /** Sources of each kind in a QUAL2K file, and its stations likewise. */
    public static final int Q2K_SOURCES = 2_000;

    private Limits() {}

    /**
     * Throws if a count is over its limit.
     *
     * @param things a plural noun, such as "variables"
     */
    public static void require(Location location, long count, long limit, String things) {
        if (count > limit) {
            throw new InputException(
                    location,
                    "there are more than " + Wording.count(limit) + " " + things + ", which is the limit",
                    "Use fewer, or split the work into parts.");
        }
    }
}
