package org.freeboard.web.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freeboard.study.InputCheck;

/** Writes a first study of a river, from the rates and the standard that the user picks. */
final class RiverStudyWriter {
    /** A parameter by the name that a study gives it, with the coefficient of variation that is offered. */
    private record Rate(String name, String label, int percent) {}

    /** A standard on the formula that is its name. The study calls that output {@code output}. */
    private record Standard(String name, String output, String label) {}

    /** The percentages are coefficients of variation for a rate that has not been measured, and only a start. */
    private static final List<Rate> RATES = List.of(
            new Rate("reaeration", "Reaeration", 30),
            new Rate("cbod_decay", "CBOD decay", 25),
            new Rate("ammonia_oxidation", "Nitrification", 25),
            new Rate("sod", "Sediment oxygen demand", 30),
            new Rate("bottom_algae_growth", "Growth of bottom algae", 25),
            new Rate("algal_growth", "Growth of phytoplankton", 25),
            new Rate("headwater.flow", "Headwater flow", 15));

    private static final List<Standard> STANDARDS = List.of(
            new Standard("min(river.do_min)", "lowest_do", "Daily minimum DO at least (mg/L)"),
            new Standard("min(river.do)", "lowest_mean_do", "Daily mean DO at least (mg/L)"),
            new Standard("max(river.ammonia)", "highest_ammonia", "Mean ammonia at most (mg N/L)"),
            new Standard("max(river.ph_max)", "highest_ph", "Daily maximum pH at most"));

    private final Workspace workspace;
    private final String river;
    private final String study;

    RiverStudyWriter(Workspace workspace, String name) {
        this.workspace = workspace;
        river = String.valueOf(workspace.path(name).getFileName());
        study = name.replaceFirst("(\\.[^./]*)?$", "-risk.yaml");
    }

    /** Returns the rates and standards that this river has, which are those that a study of it can name. */
    Map<String, Object> choices() {
        List<Rate> rates = RATES.stream()
                .filter(rate -> isSound(variable(rate, rate.percent), STANDARDS.get(1)))
                .toList();
        String anyRate = rates.stream()
                .limit(1)
                .map(rate -> variable(rate, rate.percent))
                .collect(Collectors.joining());
        return Map.of(
                "rates",
                rates.stream()
                        .map(rate -> Map.of("name", rate.name, "label", rate.label, "cv", rate.percent))
                        .toList(),
                "standards",
                STANDARDS.stream()
                        .filter(standard -> isSound(anyRate, standard))
                        .map(standard -> Map.of("name", standard.name, "label", standard.label))
                        .toList());
    }

    private boolean isSound(String variables, Standard standard) {
        Path file = workspace.path(study);
        return InputCheck.of(file, workspace.files().withText(file, text(variables, standard, 1)))
                .mistakes()
                .isEmpty();
    }

    /** Writes the study beside the river, and returns its name. */
    String write(Request request) throws IOException {
        String variables = RATES.stream()
                .filter(rate -> request.all("rate").contains(rate.name))
                .map(rate -> variable(rate, request.number("cv-of-" + rate.name).orElse((double) rate.percent)))
                .collect(Collectors.joining());
        if (variables.isEmpty()) {
            throw new Refusal(Refusal.BAD_REQUEST, "Tick at least one rate that is uncertain.");
        }
        String output = request.require("standard");
        Standard standard = STANDARDS.stream()
                .filter(choice -> choice.name.equals(output))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "Choose a standard."));
        double limit = request.number("limit")
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "Give the standard's limit."));
        return workspace.add(study, text(variables, standard, limit).getBytes(StandardCharsets.UTF_8));
    }

    private static String variable(Rate rate, double percent) {
        return "  " + rate.name.replace('.', '_') + ": {parameter: " + rate.name + ", distribution: lognormal, cv: "
                + plain(percent) + "%}\n";
    }

    private String text(String variables, Standard standard, double limit) {
        String name = river.replace("'", "''");
        return """
            format: 1
            title: 'Does the river in %s meet its standard?'
            river: '%s'

            # Each rate keeps the river's own value as its mean. The cvs are assumptions: put your own evidence in their place.
            variables:
            %s
            outputs:
              %s: %s

            failures:
              standard: %s %s %s
            """.formatted(
                        name,
                        name,
                        variables,
                        standard.output,
                        standard.name,
                        standard.output,
                        standard.name.startsWith("min") ? "<" : ">",
                        plain(limit));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
