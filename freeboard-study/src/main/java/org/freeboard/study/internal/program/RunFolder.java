package org.freeboard.study.internal.program;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freeboard.study.internal.program.output.NoResult;
import org.freeboard.study.internal.program.output.Output;
import org.freeboard.study.internal.program.output.Remark;
import org.freeboard.study.internal.program.template.Template;
import org.freeboard.study.internal.text.TextDecoder;

/** The files of one run: its inputs going in, its outputs and logs coming out. */
record RunFolder(Recipe recipe, Path path) {
    private static final int LOG_BYTES = 2000;
    private static final int LOG_LINES = 10;

    void fill(List<String> fields) throws IOException {
        Files.createDirectory(path);
        for (Map.Entry<String, byte[]> file : recipe.files().entrySet()) {
            write(file.getKey(), file.getValue());
        }
        Iterator<String> values = fields.iterator();
        for (Map.Entry<String, Template> template : recipe.templates().entrySet()) {
            write(template.getKey(), template.getValue().fill(values));
        }
    }

    /** Only bytes travel to other machines, so whether a file may be run is judged from them. */
    private void write(String name, byte[] bytes) throws IOException {
        Path file = path.resolve(name);
        if (name.contains("/")) {
            Files.createDirectories(file.resolveSibling(".").normalize());
        }
        Files.write(file, bytes);
        int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        // A script, an ELF file, and the two kinds of Mach-O file.
        if (start == 0x2321 || start == 0x7F45 || start == 0xCFFA || start == 0xCAFE || name.equals(ownProgram())) {
            file.toFile().setExecutable(true);
        }
    }

    /** Returns the command's first word as a file in this folder, or an empty string if it is not one. */
    private String ownProgram() {
        return Recipe.inside(recipe.command().get(0))
                .filter(name ->
                        recipe.files().containsKey(name) || recipe.templates().containsKey(name))
                .orElse("");
    }

    ProcessBuilder process() {
        List<String> command = new ArrayList<>(recipe.command());
        if (!ownProgram().isEmpty()) {
            // Windows would look for it in our own folder, and Unix on the PATH.
            command.set(0, path.resolve(ownProgram()).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(path.toFile())
                .redirectOutput(path.resolve(Recipe.STANDARD_OUTPUT).toFile())
                .redirectError(path.resolve(Recipe.STANDARD_ERROR).toFile());
        recipe.stdin()
                .ifPresent(name -> builder.redirectInput(path.resolve(name).toFile()));
        builder.environment().replace("PWD", path.toString());
        return builder;
    }

    Outcome read() throws NoResult {
        Map<String, CharSequence> texts = new HashMap<>();
        List<BigDecimal> numbers = new ArrayList<>();
        Set<Remark> remarks = new LinkedHashSet<>();
        for (Output output : recipe.outputs()) {
            CharSequence text = texts.get(output.file());
            if (text == null) {
                text = text(output.file());
                texts.put(output.file(), text);
            }
            try {
                numbers.add(output.read(text, remarks::add));
            } catch (UncheckedIOException e) {
                throw new NoResult(output.file() + " cannot be read");
            }
        }
        return new Outcome(List.copyOf(numbers), "", "", true, List.copyOf(remarks));
    }

    private CharSequence text(String name) throws NoResult {
        Path file = path.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new NoResult("the program wrote no " + name);
        }
        try {
            if (Files.size(file) > Recipe.FILE_BYTES) {
                throw new NoResult(name + " is larger than " + (Recipe.FILE_BYTES >> 20) + " MB");
            }
            return PagedText.of(file);
        } catch (IOException e) {
            throw new NoResult(name + " cannot be read");
        }
    }

    /** Returns the last lines of the program's standard output, then those of its standard error. */
    String log() {
        List<String> lines = new ArrayList<>(tail(Recipe.STANDARD_OUTPUT));
        lines.addAll(tail(Recipe.STANDARD_ERROR));
        return String.join("\n", lines);
    }

    private List<String> tail(String name) {
        try (RandomAccessFile file = new RandomAccessFile(path.resolve(name).toFile(), "r")) {
            long length = file.length();
            byte[] end = new byte[(int) Math.min(length, LOG_BYTES)];
            file.seek(length - end.length);
            file.readFully(end);
            List<String> lines = TextDecoder.decode(end)
                    .text()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size());
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Leaves a note of the cause and the inputs for whoever opens the folder. */
    void explain(List<String> fields, Outcome outcome) throws IOException {
        StringBuilder note = new StringBuilder("This run is undefined: " + outcome.cause() + "\n\n");
        Iterator<String> values = fields.iterator();
        recipe.fields()
                .forEach(field ->
                        note.append(field.name() + " = " + values.next().strip() + "\n"));
        note.append("\nCommand: " + recipe.commandLine() + "\n\n" + outcome.log() + "\n");
        Files.writeString(path.resolve(Recipe.EXPLANATION), note);
    }
}
