package org.freeboard.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where a diagnostic's template and arguments become sentences. */
public final class Sentences {
    private static final Pattern FIELD = Pattern.compile("\\{(\\d+|option)(?::([^{}]+))?}");

    /** The options that Java names otherwise, mostly because it takes all their values at once. */
    private static final Map<String, String> JAVA_NAMES = Map.of(
            "method",
            "methods",
            "design-life",
            "design-lives",
            "capacity",
            "capacities",
            "target-risk",
            "target-risks",
            "estimator",
            "estimators",
            "simulate",
            "simulated-records");

    private static final String DIGITS = "digits";

    private Sentences() {}

    /** Fills a template's fields. An argument's own text is never read as a field. */
    public static String fill(String template, List<Object> arguments, UnaryOperator<String> option) {
        return FIELD.matcher(template).replaceAll(field -> Matcher.quoteReplacement(text(field, arguments, option)));
    }

    private static String text(MatchResult field, List<Object> arguments, UnaryOperator<String> option) {
        String detail = field.group(2) == null ? "" : field.group(2);
        if (field.group(1).equals("option")) {
            return option.apply(detail);
        }
        Object argument = arguments.get(Integer.parseInt(field.group(1)));
        if (detail.contains("|")) {
            return detail.split("\\|", -1)[((Number) argument).longValue() == 1 ? 0 : 1];
        } else if (detail.startsWith(DIGITS)) {
            return Wording.number(
                    ((Number) argument).doubleValue(), Integer.parseInt(detail.substring(DIGITS.length())));
        }
        return switch (detail) {
            case "" -> plain(argument);
            case "clause" -> plain(argument).replaceFirst("\\.$", "");
            case "number" -> Wording.number(((Number) argument).doubleValue());
            case "count" -> Wording.count(((Number) argument).longValue());
            case "percent" -> Wording.percent(((Number) argument).doubleValue());
            case "aside" -> argument.toString().isEmpty() ? "" : " (" + argument + ")";
            case "list" ->
                Wording.list(((Collection<?>) argument)
                        .stream().map(Object::toString).toList());
            default -> throw new IllegalArgumentException("unknown format " + field.group());
        };
    }

    private static String plain(Object argument) {
        return argument instanceof Collection<?> sentences
                ? String.join(" ", sentences.stream().map(Object::toString).toList())
                : argument.toString();
    }

    /** Returns the Java method that sets an option: {@code withMaxEvaluations} for {@code max-evaluations}. */
    public static String javaOption(String name) {
        StringBuilder method = new StringBuilder("with");
        for (String word : JAVA_NAMES.getOrDefault(name, name).split("-", -1)) {
            method.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        return method.toString();
    }
}
