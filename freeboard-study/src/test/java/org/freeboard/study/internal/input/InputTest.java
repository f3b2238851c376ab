package org.freeboard.study.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
    @TempDir
    Path folder;

    @Test
    void reportsMistakesTogetherInLineOrder() {
        InputErrors errors = new InputErrors();
        errors.error(new Location("a", 9), "late", "Mend it.");
        errors.error(new Location("a", 2), "early", "");
        errors.error(new Location("a", 2), "early", "");
        assertThatThrownBy(errors::throwIfAny).hasMessage("a:2: early.\na:9: late. Mend it.");
    }

    @Test
    void showsOnlyTheFirstFiftyMistakes() {
        InputErrors errors = new InputErrors();
        for (int line = 1; line < 1000; line++) {
            errors.error(new Location("a", line), "wrong", "");
        }
        assertThat(errors.exception().messages()).hasSize(51);
    }

    @Test
    void suggestsOnlyWhatIsClose() {
        List<String> names = List.of("normal", "lognormal", "sd", "cv", "correlations");
        assertThat(Suggestions.closest("lognromal", names)).contains("lognormal");
        assertThat(Suggestions.closest("std", names)).contains("sd");
        assertThat(Suggestions.closest("corr", names)).contains("correlations");
        assertThat(Suggestions.remedy("cauchy", names)).startsWith("Use one of: normal, lognormal");
    }

    @Test
    void readsAFileOnceAndKeepsItsChecksum() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "abc");
        Sources sources = new Sources();
        sources.read(file);
        Files.delete(file);
        assertThat(Sources.of(sources.contents()).read(file)).asString().isEqualTo("abc");
        // The test vector of FIPS 180-2, appendix B.1.
        assertThat(sources.checksums().get(file.toString()))
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void explainsAFileThatCannotBeRead() throws IOException {
        Path file = Files.write(folder.resolve("river.yaml"), new byte[(1 << 20) + 1]);
        Sources sources = new Sources();
        assertThatThrownBy(() -> sources.read(folder.resolve("rivr.yaml")))
                .hasMessageContaining("does not exist. Did you mean 'river.yaml'?");
        assertThatThrownBy(() -> sources.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> sources.read(file, 1 << 20, Location.of(file)))
                .hasMessageContaining("larger than 1 MB");
    }
}
