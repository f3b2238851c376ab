package org.freeboard.study.internal.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. Its message has a line for each mistake. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<InputMessage> messages;

    /** Creates an exception for one mistake. */
    public InputException(Location location, String cause, String remedy) {
        this(List.of(new InputMessage(location, cause, remedy)));
    }

    InputException(List<InputMessage> messages) {
        super(messages.stream().map(InputMessage::toString).collect(Collectors.joining("\n")));
        this.messages = List.copyOf(messages);
    }

    /** Returns the mistakes, by file and then by line. */
    public List<InputMessage> messages() {
        return messages;
    }
}
