package org.freeboard.study.internal.table;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.study.internal.input.InputErrors;

/** Makes a table from rows that another reader has cut, whose numbers have a decimal point. */
public final class TableBuilder {
    private final FileErrors fileErrors;
    private final Grid grid;

    public TableBuilder(Path file, InputErrors errors) {
        fileErrors = new FileErrors(file, errors);
        grid = new Grid('\t', fileErrors);
    }

    /** Adds a row, or throws if the table passes a limit. */
    public void add(int line, List<String> cells) {
        grid.add(line, cells, null);
    }

    public Table build(List<String> names, List<String> preamble, TableOptions options) {
        return new Table(
                        fileErrors, options.withDecimal(TableOptions.DecimalMark.POINT), '\t', grid.rows(), 1, preamble)
                .named(names);
    }
}
