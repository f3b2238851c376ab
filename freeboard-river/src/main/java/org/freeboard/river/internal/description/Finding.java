package org.freeboard.river.internal.description;

/**
 * An error in a description, or a warning about it.
 *
 * @param part the part of the description that it concerns
 * @param key the key within that part, or an empty string
 */
public record Finding(boolean error, Object part, String key, String cause, String remedy) {}
