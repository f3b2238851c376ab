package org.freeboard.study.internal.river.q2k;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.text.DecodedText;
import org.freeboard.study.internal.text.TextDecoder;

/** An input file of QUAL2Kw 5.1 or QUAL2K 2.12, as the text of a river file. */
public final class Q2kFile {
    private static final Pattern VERSION = Pattern.compile("\\s*\"?(?:>*\\s*QUAL2Kw version|v\\d+\\.\\d+\"?\\s*\\n)");
    private static final Pattern WORKBOOK = Pattern.compile(".*\\.xls[mxb]?");
    private static final String FROM_WORKBOOK =
            "Open the model in Excel and run it once. It then writes a .q2k file in the folder that its first sheet names; give Freeboard that file.";

    private final RiverText text;
    private final Q2kRecords.Field days;

    private Q2kFile(RiverText text, Q2kRecords.Field days) {
        this.text = text;
        this.days = days;
    }

    /** Returns whether a file is meant for one of QUAL2K's, by its name or its first line. */
    public static boolean isMeant(Path file, Location namedAt, Sources sources) {
        String name = name(file);
        if (name.endsWith(".q2k") || WORKBOOK.matcher(name).matches()) {
            return true;
        }
        byte[] bytes = sources.read(file, Limits.YAML_BYTES, namedAt);
        return VERSION.matcher(TextDecoder.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 200)))
                        .text())
                .lookingAt();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Reads a file, or throws at its first fault. Doubts go to {@code errors}. */
    public static Q2kFile read(Path file, Location namedAt, Sources sources, InputErrors errors) {
        if (WORKBOOK.matcher(name(file)).matches()) {
            throw new InputException(
                    Location.of(file),
                    "this is a workbook, and Freeboard does not read QUAL2K's workbooks",
                    FROM_WORKBOOK + " A table of reaches or sources is named in a river file.");
        }
        DecodedText decoded = TextDecoder.decode(sources.read(file, Limits.YAML_BYTES, namedAt));
        if (decoded.binary()) {
            throw new InputException(
                    Location.of(file),
                    "this is not a text file, so it may be QUAL2K's workbook under another name",
                    FROM_WORKBOOK);
        }
        Q2kRecords records = new Q2kRecords(decoded.text(), file);
        Q2kRecords.Field version = records.next("the version", 1).get(0);
        boolean qual2kw = version.text().contains("QUAL2Kw version 5 input data");
        if (!qual2kw && !version.text().equals("v2.12")) {
            throw unsupported(version);
        }
        if (qual2kw && !version.text().endsWith("v51b52")) {
            errors.warn(
                    version.location(),
                    "this is not build 5.1b52 of QUAL2Kw, and earlier builds have fewer fields",
                    "Compare the results with QUAL2Kw's own.");
        }
        Q2kRiver river = new Q2kRiver();
        river.readHeading(records);
        Q2kRecords.Field days = qual2kw
                ? new Qual2kwLayout(records, river, errors).read()
                : new Qual2kLayout(records, river, errors).read();
        return new Q2kFile(river.write(qual2kw ? "QUAL2Kw 5.1" : "QUAL2K 2.12", Location.of(file)), days);
    }

    private static InputException unsupported(Q2kRecords.Field version) {
        Matcher number = Pattern.compile("QUAL2Kw version \\d+|^v\\d+\\.\\d+").matcher(version.text());
        return number.find()
                ? new InputException(
                        version.location(),
                        "this is a file of " + number.group().replaceFirst("^v", "QUAL2K version ")
                                + ", which is not supported",
                        "Freeboard reads QUAL2Kw 5.1 and QUAL2K 2.12. Copy the model into the workbook of one of those and run it once, or write a river file with 'kinetics: qual2kw'.")
                : new InputException(
                        version.location(),
                        "this is not how a file of QUAL2Kw 5.1 or QUAL2K 2.12 starts",
                        FROM_WORKBOOK);
    }

    /** Returns the river file that says the same. */
    public String text() {
        return text.toString();
    }

    /** Returns the place in the .q2k file that a place in the {@link #text} came from. */
    public Location origin(Location written) {
        return text.origin(written);
    }

    /** Warns if the file's own run is shorter than the days that its river needs to settle. */
    public void checkDays(double needed, InputErrors errors) {
        if (days.number() < needed) {
            errors.warn(
                    days.location(),
                    "the file's own run of " + days.text()
                            + " days is too short for this river to settle, which takes about "
                            + (long) Math.ceil(needed)
                            + " or more. Freeboard gives the settled day, so your saved results will differ from it",
                    "To compare them, run QUAL2K for longer, with a shorter time step.");
        }
    }
}
