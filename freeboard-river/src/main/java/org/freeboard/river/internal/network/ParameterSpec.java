package org.freeboard.river.internal.network;

/** What is known of a parameter before any river gives it a value. It is changed only while it is declared. */
public final class ParameterSpec {
    final Parameter.Section section;
    ValidRange domain = ValidRange.ANY;
    ValidRange usual = ValidRange.ANY;
    SolutionStage stage = SolutionStage.HYDRAULICS;
    String unit = "";
    double standard = Double.NaN;
    double theta = Double.NaN;

    private ParameterSpec(Parameter.Section section) {
        this.section = section;
    }

    /** Declares a coefficient that scales by theta^(T - 20), and is 0 unless given. */
    public static ParameterSpec rate(String unit, double theta) {
        ParameterSpec spec = coefficient(unit, 0);
        spec.theta = theta;
        return spec;
    }

    public static ParameterSpec coefficient(String unit, double standard) {
        return site(Parameter.Section.COEFFICIENTS, ValidRange.NOT_NEGATIVE)
                .in(unit)
                .standard(standard)
                .from(SolutionStage.REACTIONS);
    }

    public static ParameterSpec weather(ValidRange domain) {
        return site(Parameter.Section.WEATHER, domain).from(SolutionStage.TEMPERATURE);
    }

    public static ParameterSpec site(Parameter.Section section, ValidRange domain) {
        return new ParameterSpec(section).within(domain);
    }

    public ParameterSpec in(String label) {
        unit = label;
        return this;
    }

    public ParameterSpec within(ValidRange possible) {
        domain = possible;
        return this;
    }

    public ParameterSpec usually(double low, double high) {
        usual = ValidRange.between(low, high);
        return this;
    }

    public ParameterSpec standard(double value) {
        standard = value;
        return this;
    }

    public ParameterSpec from(SolutionStage first) {
        stage = first;
        return this;
    }
}
