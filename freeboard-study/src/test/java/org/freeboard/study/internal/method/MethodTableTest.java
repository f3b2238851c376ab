package org.freeboard.study.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.freeboard.reliability.Method;
import org.junit.jupiter.api.Test;

class MethodTableTest {
    @Test
    void noNameOrAliasIsUsedTwice() {
        assertThat(MethodTable.names()).doesNotHaveDuplicates();
        assertThat(MethodTable.of("form").name()).isEqualTo("afosm");
    }

    @Test
    void everyOptionSuitsItsMethod() {
        for (MethodEntry row : MethodTable.rows()) {
            for (MethodOption option : row.options()) {
                assertThat(set(row.plain(), option))
                        .as("%s of %s", option.key(), row.name())
                        .hasSameClassAs(row.plain())
                        .isNotSameAs(row.plain());
            }
        }
    }

    private static Method set(Method method, MethodOption option) {
        if (option instanceof MethodOption.Count count) {
            return count.setter().apply(method, option.key().equals(MethodOption.SAMPLES) ? 5000L : 2L);
        }
        if (option instanceof MethodOption.Choice choice) {
            return choice.setter().apply(method, choice.words().get(1));
        }
        return ((MethodOption.Fraction) option).setter().apply(method, 0.05);
    }

    @Test
    void aMethodFromOutsideKeepsItsNameAndHasNoKind() {
        assertThat(MethodTable.label("mine")).isEqualTo("mine");
        assertThat(MethodKind.values()).noneMatch(kind -> MethodTable.is("mine", kind));
    }
}
