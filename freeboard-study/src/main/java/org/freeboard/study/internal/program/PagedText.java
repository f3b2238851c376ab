package org.freeboard.study.internal.program;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.freeboard.study.internal.text.TextDecoder;

/** A file's text that is decoded a page at a time, so that a long log takes little memory. For one thread. */
final class PagedText implements CharSequence {
    private static final int PAGE_BYTES = 1 << 18;

    /** A line that straddles two pages is read more than once, so a few are kept. */
    private static final int KEPT = 4;

    private final Path file;
    private final long[] offsets;
    private final int[] starts;
    private final String[] kept = new String[KEPT];
    private final int[] keptPages = new int[KEPT];
    private String page = "";
    private int pageStart;

    private PagedText(Path file, long size) throws IOException {
        this.file = file;
        int pages = (int) ((size + PAGE_BYTES - 1) / PAGE_BYTES);
        offsets = new long[pages + 1];
        starts = new int[pages + 1];
        Arrays.fill(keptPages, -1);
        for (int p = 0; p < pages; p++) {
            offsets[p + 1] = p == pages - 1 ? size : boundary((p + 1L) * PAGE_BYTES);
            starts[p + 1] = starts[p] + decode(p).length();
        }
    }

    /** Returns a file's text. One that is short, or has several bytes to each letter, is read whole. */
    static CharSequence of(Path file) throws IOException {
        long size = Files.size(file);
        if (size > (long) KEPT * PAGE_BYTES
                && new String(bytes(file, 0, 64), StandardCharsets.ISO_8859_1).indexOf(0) < 0) {
            return new PagedText(file, size);
        }
        return TextDecoder.decode(Files.readAllBytes(file)).text();
    }

    /** Returns a place at or just before this one that parts neither a character nor a line end. */
    private long boundary(long place) throws IOException {
        byte[] near = bytes(file, place - 7, 8);
        int at = near.length - 1;
        while (at > 1 && ((near[at] & 0xC0) == 0x80 || near[at - 1] == '\r')) {
            at--;
        }
        return place - 7 + at;
    }

    private static byte[] bytes(Path file, long from, int count) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[count];
            in.seek(from);
            in.readFully(bytes);
            return bytes;
        }
    }

    private String decode(int p) throws IOException {
        return TextDecoder.decode(bytes(file, offsets[p], (int) (offsets[p + 1] - offsets[p])))
                .text();
    }

    @Override
    public int length() {
        return starts[starts.length - 1];
    }

    @Override
    public char charAt(int index) {
        if (index < pageStart || index >= pageStart + page.length()) {
            turnTo(Objects.checkIndex(index, length()));
        }
        return page.charAt(index - pageStart);
    }

    private void turnTo(int index) {
        int found = Arrays.binarySearch(starts, index);
        int p = found >= 0 ? found : -found - 2;
        while (starts[p + 1] <= index) {
            p++;
        }
        try {
            if (keptPages[p % KEPT] != p) {
                kept[p % KEPT] = decode(p);
                keptPages[p % KEPT] = p;
            }
            page = kept[p % KEPT];
            pageStart = starts[p];
            if (page.length() != starts[p + 1] - pageStart) {
                throw new IOException("the file changed while it was read");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String subSequence(int start, int end) {
        if (start >= pageStart && end <= pageStart + page.length()) {
            return page.substring(start - pageStart, end - pageStart);
        }
        return new StringBuilder(end - start).append(this, start, end).toString();
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }
}
