package org.freeboard.study.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.freeboard.study.internal.input.Limits;

/** A workbook's archive, within the limit of size and in the one dialect of xlsx that the library reads. */
final class WorkbookParts {
    private static final int CHUNK = 1 << 16;
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w{1,9}:)?c\\s[^<>]{0,200}?\\bt=[\"'])d([\"'])");
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w{1,9}:)?Relationship\\s[^<>]{1,999}>");
    private static final Pattern TARGET = Pattern.compile("Target=[\"'](?:[^\"']*/)?([^\"'/]+)[\"']");
    private static final Pattern ID = Pattern.compile("\\bId=[\"']([^\"']+)[\"']");
    private static final Pattern NOT_CALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");
    private final Map<String, String> sheetFiles = new HashMap<>();
    private final byte[] bytes;
    private boolean awaitsCalculation;
    private long unpacked;

    WorkbookParts(byte[] original, FileErrors fileErrors) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(original).get();
                java.util.zip.ZipOutputStream out = new java.util.zip.ZipOutputStream(plain)) {
            out.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new java.util.zip.ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    copy(in, out, entry.getName(), fileErrors);
                }
            }
        }
        bytes = plain.toByteArray();
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns the merged ranges and empty formulas of the sheet with this relationship. */
    SheetMarks marks(String id) throws IOException, javax.xml.stream.XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (("/" + entry.getName()).endsWith("/" + sheetFiles.get(id))) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        return new SheetMarks(in, awaitsCalculation);
                    }
                }
            }
        }
        throw new IOException("a sheet is missing");
    }

    /** Counts the bytes that really come out, since the sizes that an archive declares may be wrong. */
    private void copy(InputStream in, java.io.OutputStream out, String name, FileErrors fileErrors) throws IOException {
        String rest = "";
        boolean more = true;
        while (more) {
            byte[] chunk = in.readNBytes(CHUNK);
            more = chunk.length == CHUNK;
            unpacked += chunk.length;
            if (unpacked > Limits.UNPACKED_BYTES) {
                throw fileErrors.refusal(
                        0,
                        "the workbook unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB",
                        "Save the one sheet that is needed as CSV.");
            }
            String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
            int lastTag = text.lastIndexOf('<');
            int end = more && lastTag > 0 ? lastTag : text.length();
            rest = text.substring(end);
            String whole = text.substring(0, end);
            note(whole, name);
            out.write(transitional(whole).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    private void note(String xml, String name) {
        awaitsCalculation |=
                name.endsWith("workbook.xml") && NOT_CALCULATED.matcher(xml).find();
        Matcher relationship = RELATIONSHIP.matcher(name.endsWith(".rels") && name.contains("workbook") ? xml : "");
        while (relationship.find()) {
            Matcher id = ID.matcher(relationship.group());
            Matcher target = TARGET.matcher(relationship.group());
            if (id.find() && target.find()) {
                sheetFiles.put(id.group(1), target.group(1));
            }
        }
    }

    /** Gives Strict namespaces their usual names, and makes a date that is stored in ISO form a text. */
    private static String transitional(String xml) {
        String usual = xml.replace(
                        "purl.oclc.org/ooxml/spreadsheetml/", "schemas.openxmlformats.org/spreadsheetml/2006/")
                .replace("purl.oclc.org/ooxml/officeDocument/", "schemas.openxmlformats.org/officeDocument/2006/");
        return usual.contains("t=\"d\"") || usual.contains("t='d'")
                ? ISO_DATE.matcher(usual).replaceAll("$1str$2")
                : usual;
    }
}
