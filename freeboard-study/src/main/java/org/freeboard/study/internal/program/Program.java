package org.freeboard.study.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.distribution.Variable;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.definition.VariableEntry;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.run.ExternalModel;
import org.freeboard.study.internal.run.RunOptions;

/** A study's program. Its models can be built and checked at any time, but only those of a started copy can run. */
public final class Program implements ExternalModel {
    private final Recipe recipe;

    /** Takes doubts about the fields, which arise only once the study's reader has the variables' distributions. */
    private final InputErrors doubts;

    private final Optional<ProgramHost> host;
    private final Optional<ProgramSession> session;

    public Program(Recipe recipe, InputErrors doubts) {
        this(recipe, doubts, Optional.empty(), Optional.empty());
    }

    private Program(Recipe recipe, InputErrors doubts, Optional<ProgramHost> host, Optional<ProgramSession> session) {
        this.recipe = recipe;
        this.doubts = doubts;
        this.host = host;
        this.session = session;
    }

    /** Returns a copy whose runs are made by the host. They are still saved and counted here. */
    public Program on(ProgramHost host) {
        return new Program(recipe, doubts, Optional.of(host), session);
    }

    /** Returns a launcher in a temporary folder, for a machine that makes runs on behalf of a {@link ProgramHost}. */
    public Launcher launcher() {
        return Launcher.temporary(recipe);
    }

    @Override
    public List<String> outputs() {
        return recipe.outputNames();
    }

    @Override
    public String unit(String output) {
        return recipe.outputs().stream()
                .filter(each -> each.name().equals(output))
                .map(Output::unit)
                .findFirst()
                .orElse("");
    }

    @Override
    public boolean uses(String name) {
        return recipe.fields().stream().anyMatch(field -> field.name().equals(name));
    }

    @Override
    public Draft draft(List<VariableEntry> entries, Map<String, Double> constants, Map<String, Double> parameters) {
        List<Variable> variables = entries.stream()
                .map(entry -> Variable.of(entry.name(), entry.marginal().distribution()))
                .toList();
        ProgramModel model = new ProgramModel(recipe, variables, Map.copyOf(constants), session);
        session.ifPresentOrElse(
                open -> open.begin(model), () -> FieldChecks.check(recipe.fields(), variables, constants, doubts));
        return new Draft() {
            @Override
            public void before(FormulaSet formulas) {
                formulas.base(model);
            }
        };
    }

    @Override
    public Program start(RunOptions options, Sources sources) {
        if (!options.allowProgram()) {
            throw new InputException(
                    recipe.location(),
                    "this study runs another program, which can do anything that you can:\n    " + description(),
                    "If you trust the command and those files, run the study again with --allow-program.");
        }
        if (options.resume() && options.folder().isEmpty()) {
            throw new InputException(
                    Location.NONE,
                    "--resume needs the folder of the saved runs",
                    "Add the --out DIR that was used before.");
        }
        return new Program(recipe, doubts, host, Optional.of(new ProgramSession(recipe, options, sources, host)));
    }

    @Override
    public boolean allowsSurrogate() {
        return session.map(ProgramSession::allowsSurrogate).orElse(true);
    }

    @Override
    public List<Diagnostic> finish() {
        session.ifPresent(ProgramSession::close);
        return session.map(ProgramSession::warnings).orElse(List.of());
    }

    /** Returns the command, and on a second line the files that it is given. */
    public String description() {
        List<String> given = new ArrayList<>(recipe.files().keySet());
        given.addAll(recipe.templates().keySet());
        return recipe.commandLine() + "\nIts folder holds " + String.join(", ", given);
    }
}
