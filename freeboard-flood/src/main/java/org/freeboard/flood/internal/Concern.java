package org.freeboard.flood.internal;

/**
 * A warning about one site.
 *
 * @param topic what the site has, such as "zero flows", by which a summary of many sites counts them
 * @param text whole sentences
 */
public record Concern(String topic, String text) {}
