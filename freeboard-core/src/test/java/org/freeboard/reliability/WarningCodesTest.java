package org.freeboard.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.internal.limitstate.LinearizationWarning;
import org.junit.jupiter.api.Test;

class WarningCodesTest {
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
