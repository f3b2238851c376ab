package org.freeboard.study.internal.table;

import java.util.Optional;

/**
 * The user's answers to what a file leaves ambiguous.
 *
 * @param flags whether the user answers with command-line flags, rather than keys in a YAML file
 */
public record TableOptions(
        Optional<DecimalMark> decimal, Optional<DateOrder> dateOrder, Optional<String> sheet, boolean flags) {
    /** The mark before a number's decimals. The other mark groups thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** How to read a date such as 01/02/1990. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** Returns options with no answers, whose messages name keys. */
    public static TableOptions none() {
        return new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), false);
    }

    /** Returns a setting as the user would type it: {@code --date-order day-first} or {@code date_order: day-first}. */
    public String spell(String key, String value) {
        return flags ? "--" + key.replace('_', '-') + " " + value : "`" + key + ": " + value + "`";
    }

    public TableOptions withDecimal(DecimalMark mark) {
        return new TableOptions(Optional.of(mark), dateOrder, sheet, flags);
    }
}
