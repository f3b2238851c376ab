package org.freeboard.distribution;

/** A named uncertain input. */
public final class Variable {
    private final String name;
    private final Distribution distribution;
    private final String unit;
    private final String group;

    private Variable(String name, Distribution distribution, String unit, String group) {
        this.name = name;
        this.distribution = distribution;
        this.unit = unit;
        this.group = group;
    }

    /** Returns a variable that has no unit and is a group by itself. */
    public static Variable of(String name, Distribution distribution) {
        return new Variable(name, distribution, "", name);
    }

    /** Returns a copy with a unit, which is a label and converts nothing. */
    public Variable withUnit(String unit) {
        return new Variable(name, distribution, unit, group);
    }

    /** Returns a copy in a group, such as one parameter over all reaches. */
    public Variable withGroup(String group) {
        return new Variable(name, distribution, unit, group);
    }

    /** Returns a copy with another distribution. */
    public Variable withDistribution(Distribution distribution) {
        return new Variable(name, distribution, unit, group);
    }

    public String name() {
        return name;
    }

    public Distribution distribution() {
        return distribution;
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return unit;
    }

    /** Returns the group's name, which is the variable's own unless one was given. */
    public String group() {
        return group;
    }
}
