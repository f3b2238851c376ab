package org.freeboard.study.internal.dialect;

import java.util.List;
import java.util.Set;
import org.freeboard.study.internal.table.Cells;

/** The words of a name, a cell or a title, to be looked up in a vocabulary. */
public record Words(List<String> all) {
    /** Returns the words in lower case and without accents, those in brackets too. */
    public static Words of(String text) {
        return new Words(
                List.of(Cells.words(text.replace('(', ' ').replace('[', ' ')).split(" ", -1)));
    }

    /** Returns the vocabulary in a text of words parted by spaces. */
    public static Set<String> vocabulary(String words) {
        return Set.of(words.split(" ", -1));
    }

    public boolean any(Set<String> vocabulary) {
        return all.stream().anyMatch(vocabulary::contains);
    }

    public boolean has(String word) {
        return all.contains(word);
    }

    public String last() {
        return all.get(all.size() - 1);
    }
}
