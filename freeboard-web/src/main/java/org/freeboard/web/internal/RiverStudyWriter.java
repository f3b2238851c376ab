package org.freeboard.web.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freeboard.study.InputCheck;

/** Writes a first study of a river, from the rates and the standard that the user picks. */
final class RiverStudyWriter {
    /** A choice on the form: a parameter or an output, by the name that a study gives it. */
    private record Choice(String name, String label, int percent) {}

    /** The percentages are coefficients of variation for a rate that has not been measured, and only a start. */
    private static final List<Choice> RATES = List.of(
            new Choice("reaeration", "Reaeration", 30),
            new Choice("cbod_decay", "CBOD decay", 25),
            new Choice("ammonia_oxidation", "Nitrification", 25),
            new Choice("sod", "Sediment oxygen demand", 30),
            new Choice("bottom_algae_growth", "Growth of bottom algae", 25),
            new Choice("algal_growth", "Growth of phytoplankton", 25),
            new Choice("headwater.flow", "Headwater flow", 15));

    private static final List<Choice> STANDARDS = List.of(
            new Choice("min(river.do_min)", "Oxygen at the day's minimum must be at least (mg/L)", 0),
            new Choice("min(river.do)", "Daily mean oxygen must be at least (mg/L)", 0),
            new Choice("max(river.ammonia)", "Daily mean ammonia must be at most (mg N/L)", 0),
            new Choice("max(river.ph_max)", "The day's highest pH must be at most", 0));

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
        List<Choice> rates = RATES.stream()
                .filter(rate -> isSound(variable(rate, rate.percent), STANDARDS.get(1)))
                .toList();
        String anyRate = rates.stream()
                .limit(1)
                .map(rate -> variable(rate, rate.percent))
                .collect(Collectors.joining());
        return Map.of(
                "rates",
                described(rates.stream()),
                "standards",
                described(STANDARDS.stream().filter(standard -> isSound(anyRate, standard))));
    }

    private static List<Map<String, Object>> described(Stream<Choice> choices) {
        return choices.map(choice ->
                        Map.<String, Object>of("name", choice.name, "label", choice.label, "cv", choice.percent))
                .toList();
    }

    private boolean isSound(String variables, Choice standard) {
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
        Choice standard = STANDARDS.stream()
                .filter(choice -> choice.name.equals(output))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "Choose a standard."));
        double limit = request.number("limit")
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "Give the standard's limit."));
        return workspace.add(study, text(variables, standard, limit).getBytes(StandardCharsets.UTF_8));
    }

    private static String variable(Choice rate, double percent) {
        return "  " + rate.name.replace('.', '_') + ": {parameter: " + rate.name + ", distribution: lognormal, cv: "
                + plain(percent) + "%}\n";
    }

    private String text(String variables, Choice standard, double limit) {
        String name = river.replace("'", "''");
        return """
            format: 1
            title: 'Does the river in %s meet its standard?'
            river: '%s'

            # Each rate keeps the river's own value as its mean. The cvs are assumptions: put your own evidence in their place.
            variables:
            %s
            outputs:
              worst: %s

            failures:
              standard: worst %s %s
            """.formatted(
                name, name, variables, standard.name, standard.name.startsWith("min") ? "<" : ">", plain(limit));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
