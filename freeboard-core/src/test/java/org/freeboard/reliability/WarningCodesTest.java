package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.designpoint.DesignPointWarning;
import org.freeboard.reliability.internal.limitstate.BudgetWarning;
import org.freeboard.reliability.internal.limitstate.LinearizationWarning;
import org.freeboard.reliability.internal.rare.RareEventWarning;
import org.freeboard.reliability.internal.sampling.IntegrationWarning;
import org.freeboard.reliability.internal.sampling.SamplingWarning;
import org.junit.jupiter.api.Test;

class WarningCodesTest {
    private static final List<Diagnostic.Kind> KINDS = Stream.<Diagnostic.Kind[]>of(
                    BudgetWarning.values(),
                    LinearizationWarning.values(),
                    DesignPointWarning.values(),
                    SamplingWarning.values(),
                    IntegrationWarning.values(),
                    RareEventWarning.values())
            .flatMap(Stream::of)
            .toList();

    @Test
    void codesAreDistinctAndInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/method-warnings.md"));
        assertThat(KINDS)
                .extracting(kind -> kind.with().code())
                .doesNotHaveDuplicates()
                .allSatisfy(code -> assertThat(manual).contains("`" + code + "`"));
    }

    @Test
    void everyTemplateFillsAndNamesNoFlag() {
        assertThat(KINDS)
                .allSatisfy(kind -> assertThat(kind.with(1, 2, 3, 4, 5, 6).message())
                        .doesNotContain("{", "--")
                        .endsWith("."));
    }

    @Test
    void aFailedSearchGivesItsObstacleAsACode() {
        Risk risk = Afosm.of().analyze(Problems.margin("if(x1 > 9, -1, 1)", 1)).risk();
        assertThat(risk.diagnostics()).extracting(Diagnostic::code).containsExactly("no-design-point");
        assertThat(risk.diagnostics().get(0).arguments())
                .extracting(obstacle -> ((Diagnostic) obstacle).code())
                .containsExactly("search-slope-zero");
    }

    @Test
    void aReasonStandsInBracketsOnlyWhereTheModelGivesOne() {
        assertThat(LinearizationWarning.UNDEFINED_AT_MEANS.with("dry").message())
                .contains("means (dry). Check");
        assertThat(LinearizationWarning.UNDEFINED_AT_MEANS.with("").message()).contains("means. Check");
    }
}
