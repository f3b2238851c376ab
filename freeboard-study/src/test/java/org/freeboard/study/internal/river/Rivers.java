package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.river.reader.RiverReader;

/** An invented river, and ways to read it from memory. */
final class Rivers {
    static final String SMALL = """
            temperature: 22
            tracers: {salt: {unit: mg/L}}
            coefficients: {cbod_decay: 0.3, ammonia_oxidation: 0.4, nitrite_oxidation: 1, sod: 1, reaeration: langbein-durum}
            reaches:
              - name: upper
                length: 4
                elements: 10
                channel: {velocity: [0.25, 0.4], depth: [0.6, 0.35]}
                headwater: {flow: 1.2, do: 8, cbod: 2, salt: 15}
                joins: lower
              - name: creek
                length: 2
                elements: 5
                channel: {width: 6, side_slopes: [1, 2], slope: 0.001, manning_n: 0.04}
                headwater: {flow: 0.4, do: 9}
                coefficients: {reaeration: 3.5}
                dam: {height: 1.5, a: 1.6, b: 0.8}
              - name: lower
                length: 12
                elements: 30
                channel: {velocity: [0.1, 0.4], depth: [0.8, 0.35]}
                coefficients: {cbod_decay: 0.5}
                diffuse: {flow: 0.1, do: 5}
            sources:
              - {name: plant, reach: upper, element: 2, flow: 0.3, do: 4, cbod: 30, ammonia: 12}
              - {name: intake, reach: lower, element: 9, flow: -0.5}
            """;

    final InputErrors errors = new InputErrors();
    private final Map<String, byte[]> files = new HashMap<>();

    Rivers(String river) {
        with("river.yaml", river);
    }

    /** Returns the small river with one piece of its text replaced. */
    static Rivers changed(String old, String replacement) {
        assertThat(SMALL).containsOnlyOnce(old);
        return new Rivers(SMALL.replace(old, replacement));
    }

    Rivers with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Rivers with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    Sources sources() {
        return Sources.of(files);
    }

    RiverFile read() {
        return RiverReader.read(Path.of("river.yaml"), sources(), errors);
    }

    double[] profile(String quantity) {
        return new Simulation(read().network()).profile(quantity);
    }

    String mistakes() {
        InputException refusal = catchThrowableOfType(InputException.class, this::read);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.getMessage();
    }

    String warnings() {
        read();
        return errors.warnings().toString();
    }
}
