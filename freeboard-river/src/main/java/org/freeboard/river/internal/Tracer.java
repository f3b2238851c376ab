package org.freeboard.river.internal;

/** A substance that the user names. Its rates are in the network's values. */
public record Tracer(String name, String unit, double theta) {}
