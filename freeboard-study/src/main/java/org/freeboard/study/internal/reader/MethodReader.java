package org.freeboard.study.internal.reader;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Method;
import org.freeboard.study.internal.method.MethodEntry;
import org.freeboard.study.internal.method.MethodOption;
import org.freeboard.study.internal.method.MethodTable;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a study's {@code methods} and their options. */
final class MethodReader {
    private MethodReader() {}

    /** Reads the items of {@code methods}; with none, the method is {@code auto}. */
    static List<Method> read(List<YamlNode> items) {
        Map<String, Method> methods = new LinkedHashMap<>();
        for (YamlNode item : items) {
            item.namedOptions("method", MethodTable.names())
                    .map(MethodReader::withOptions)
                    .ifPresent(method -> {
                        if (methods.putIfAbsent(method.name(), method) != null) {
                            item.error(
                                    "the method " + method.name() + " is listed twice",
                                    "Remove one. To compare its options, run the study once for each.");
                        }
                    });
        }
        return items.isEmpty() ? List.of(Auto.of()) : List.copyOf(methods.values());
    }

    private static Method withOptions(YamlNode node) {
        MethodEntry entry = MethodTable.of(node.key());
        Method method = entry.plain();
        for (Map.Entry<String, YamlNode> option :
                node.map(entry.optionKeys()).values().entrySet()) {
            try {
                method = withOption(method, entry.option(option.getKey()).orElseThrow(), option.getValue())
                        .orElse(method);
            } catch (IllegalArgumentException e) {
                node.errors().error(option.getValue().location(), "in " + quote(node.key()) + ", " + e.getMessage());
            }
        }
        return method;
    }

    private static Optional<Method> withOption(Method method, MethodOption option, YamlNode value) {
        if (option instanceof MethodOption.Count count) {
            return value.whole(1, count.most()).map(number -> count.setter().apply(method, number));
        }
        if (option instanceof MethodOption.Choice choice) {
            return value.choice(choice.words()).map(word -> choice.setter().apply(method, word));
        }
        return value.fraction()
                .map(number -> ((MethodOption.Fraction) option).setter().apply(method, number));
    }
}
