package org.freeboard.study.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.freeboard.model.Diagnostic;

/** Collects mistakes, so that a user hears of them all at once, and doubts that do not stop the work. */
public final class InputErrors {
    private static final int MOST_KEPT = 50;

    private final Set<InputMessage> errors = new LinkedHashSet<>();
    private final Set<InputMessage> warnings = new LinkedHashSet<>();
    private final Set<InputMessage> suspects = new LinkedHashSet<>();
    private int count;
    private boolean overflowed;

    /** Records a mistake; see {@link InputMessage} for the wording. */
    public void error(Location location, String cause, String remedy) {
        add(new InputMessage(location, cause, remedy));
    }

    /** Records a mistake that the library has put as "cause; remedy", or as a cause alone. */
    public void error(Location location, String message) {
        int split = message.indexOf("; ");
        if (split < 0 || split + 3 > message.length()) {
            error(location, message, "");
        } else {
            char first = Character.toUpperCase(message.charAt(split + 2));
            error(location, message.substring(0, split), first + message.substring(split + 3));
        }
    }

    /** Records a doubt. */
    public void warn(Location location, String cause, String remedy) {
        if (warnings.size() < MOST_KEPT) {
            warnings.add(new InputMessage(location, cause, remedy));
        }
    }

    /** Records a doubt about a whole file that could explain its mistakes, and so is shown with any that it has. */
    public void suspect(Location file, String cause) {
        warn(file, cause, "");
        suspects.add(new InputMessage(file, cause, ""));
    }

    /** Records an exception's mistakes. */
    public void add(InputException exception) {
        exception.messages().forEach(this::add);
    }

    private void add(InputMessage message) {
        count++;
        if (errors.size() < MOST_KEPT) {
            errors.add(message);
        } else {
            overflowed |= !errors.contains(message);
        }
    }

    /** Returns the work's result, or records its mistakes and returns nothing. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    /** Returns the mistakes so far. Comparing it before and after a step tells whether that step was clean. */
    public int count() {
        return count;
    }

    /** Returns whether more mistakes were found than will be shown, so that looking for others is pointless. */
    public boolean isFull() {
        return overflowed;
    }

    public List<InputMessage> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the {@link #warnings} with their codes. */
    public List<Diagnostic> diagnostics() {
        return warnings.stream().map(InputMessage::diagnostic).toList();
    }

    /** Throws if any mistake was recorded. */
    public void throwIfAny() {
        if (count > 0) {
            throw exception();
        }
    }

    /** Returns the recorded mistakes, of which there must be some, by file and then by line. */
    public InputException exception() {
        if (errors.isEmpty()) {
            throw new IllegalStateException("no mistake was recorded");
        }
        List<String> files =
                errors.stream().map(error -> error.location().file()).distinct().toList();
        List<InputMessage> sorted = new ArrayList<>(errors);
        suspects.stream()
                .filter(doubt -> files.contains(doubt.location().file()))
                .forEach(sorted::add);
        sorted.sort(Comparator.comparingInt(
                        (InputMessage error) -> files.indexOf(error.location().file()))
                .thenComparingInt(error -> error.location().line()));
        if (overflowed) {
            sorted.add(new InputMessage(
                    Location.NONE, "there are more than " + MOST_KEPT + " mistakes", "Mend these and try again."));
        }
        return new InputException(sorted);
    }
}
