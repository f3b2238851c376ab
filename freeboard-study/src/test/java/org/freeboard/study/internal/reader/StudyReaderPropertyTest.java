package org.freeboard.study.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.run.Studies;

/** Any input gives a study, or mistakes that each have a place and a cause. */
class StudyReaderPropertyTest {
    private static final String STUDY = """
            title: A sag
            variables:
              Kd: {distribution: lognormal, mean: 0.35, cv: 25%, unit: 1/day}
              Ka: &rate {distribution: gamma, mean: 0.7, sd: 0.2, min: 0.1}
              D0:
                distribution: triangular
                min: 0.2
                mode: 1
                max: 1.8
            correlations:
              - {between: [Kd, D0], spearman: 0.8}
            constants: {x: 10, t: x/10}
            outputs:
              deficit: {formula: "max(0, Kd/Ka * exp(-Kd*t)) + D0", unit: mg/L}
            failures:
              violation: deficit >= 5
              curve: {output: deficit, above: [2, 3]}
            methods:
              - mfosm: {step: 0.05}
              - monte-carlo: {samples: 1_000}
            seed: 1
            """;

    private static final List<String> WORDS = List.of(STUDY.split("(?<=\\W)|(?=\\W)", -1));

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.oneOf(
                        Arbitraries.of(WORDS),
                        Arbitraries.of(
                                "", "1e308", "-1", "0", "*rate", "<<", "~", "\t", "'", "\\", "---", "|", "?", "😀"),
                        Arbitraries.strings().ofMaxLength(3))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(tries = 700, seed = "1")
    void aStudyWithWordsChanged(@ForAll("words") List<String> words, @ForAll long places) {
        List<String> changed = new ArrayList<>(WORDS);
        SplittableRandom random = new SplittableRandom(places + words.hashCode());
        words.forEach(word -> changed.set(random.nextInt(changed.size()), word));
        assertReadOrRefused(String.join("", changed).getBytes(StandardCharsets.UTF_8));
    }

    @Property(tries = 150, seed = "2")
    void aStudyCutShort(@ForAll @IntRange(max = 500) int length) {
        assertReadOrRefused(STUDY.substring(0, length).getBytes(StandardCharsets.UTF_8));
    }

    @Property(tries = 150, seed = "3")
    void anyBytes(@ForAll @Size(max = 200) byte[] bytes) {
        assertReadOrRefused(bytes);
    }

    @Property(tries = 50, seed = "4")
    void aNumberWithACommaIsNeverRead(
            @ForAll @IntRange(max = 2000) int before, @ForAll @IntRange(max = 2000) int after) {
        String number = before + "," + after;
        assertThat(Studies.mistakes(STUDY.replace("0.35", number))).contains(number);
        assertThat(Studies.mistakes(STUDY.replace("x: 10", "x: " + number))).contains(number);
        assertThat(Studies.mistakes(STUDY.replace("[2, 3]", "[" + number + ", 3000]")))
                .contains(number);
    }

    private static void assertReadOrRefused(byte[] bytes) {
        StudyFile file;
        try {
            file = Studies.read(bytes);
        } catch (InputException e) {
            assertThat(e.messages()).isNotEmpty().allSatisfy(message -> {
                assertThat(message.location().file()).isEqualTo("study.yaml");
                assertThat(message.cause()).isNotBlank().doesNotContain("Exception");
            });
            return;
        }
        assertThat(file.study().problem(Variant.NONE).inputs().size()).isPositive();
    }
}
