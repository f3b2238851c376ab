package org.freeboard.study.internal.gauge;

/** What a command needs from a gauge file. */
enum Wanted {
    PEAKS,
    DAILY_MEANS
}
