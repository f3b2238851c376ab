package org.freeboard.study.internal.text;

import java.util.Optional;

/**
 * A file's text.
 *
 * @param text the text, with no byte-order mark and with every line end as a line feed
 * @param binary whether the bytes are no text at all, in which case the reader must refuse the file
 * @param warning what to tell the user when the encoding had to be guessed
 */
public record DecodedText(String text, boolean binary, Optional<String> warning) {}
