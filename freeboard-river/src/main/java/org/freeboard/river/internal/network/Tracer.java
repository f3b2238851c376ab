package org.freeboard.river.internal.network;

/** A substance that the user names. Its rates are in the network's values. */
public record Tracer(String name, String unit, double theta) {}
