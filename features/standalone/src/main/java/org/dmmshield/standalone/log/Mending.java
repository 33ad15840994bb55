package org.dmmshield.standalone.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Optional;

/**
 * What a file needs before rows are appended to it. Only its two ends are read, however long it is.
 *
 * @param keep how many of its bytes stay
 * @param removed the cut line that follows them, if there is one
 * @param add what must be written before the first row: a header, a line end, or nothing
 * @param lineEnd the file's own
 */
record Mending(long keep, Optional<String> removed, String add, String lineEnd) {
    /** Far more than a row. */
    private static final int BLOCK = 16_384;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Changes nothing. Throws {@link UnfitFile} if the file is no log of this form. */
    static Mending of(RandomAccessFile file, RowForm form) throws IOException {
        long end = endOfText(file);
        byte[] start = read(file, 0, Math.min(end, BLOCK));
        requireUtf8(start);
        String head = new String(start, UTF_8).replace(BYTE_ORDER_MARK, "");
        if (end < BLOCK && head.isBlank()) {
            return fresh(form, Optional.empty());
        }
        int firstEnd = head.indexOf('\n');
        String firstLine = firstEnd < 0 ? head : head.substring(0, firstEnd);
        if (firstEnd < 0 && end < BLOCK && form.isCutFirstLine(head)) {
            return fresh(form, Optional.of(head));
        }
        Optional<String> refusal = form.refusal(firstLine.strip());
        if (refusal.isPresent()) {
            throw new UnfitFile(refusal.get());
        }
        String lineEnd = firstLine.endsWith("\r") ? "\r\n" : "\n";

        byte[] tail = read(file, Math.max(0, end - BLOCK), end);
        int lastStart = afterLastLineEnd(tail);
        if (lastStart == 0 && end > BLOCK) {
            throw new UnfitFile("its last line is too long to be a row");
        }
        String last = new String(tail, lastStart, tail.length - lastStart, UTF_8);
        if (last.isEmpty()) {
            return new Mending(end, Optional.empty(), "", lineEnd);
        }
        return form.isWhole(last)
                ? new Mending(end, Optional.empty(), last.endsWith("\r") ? "\n" : lineEnd, lineEnd)
                : new Mending(end - tail.length + lastStart, Optional.of(last), "", lineEnd);
    }

    private static Mending fresh(RowForm form, Optional<String> removed) {
        return new Mending(0, removed, form.header().map(line -> line + "\n").orElse(""), "\n");
    }

    /** After a power cut, a file may have grown by blocks that were never written, which read as zeros. */
    private static long endOfText(RandomAccessFile file) throws IOException {
        long end = file.length();
        while (end > 0) {
            byte[] block = read(file, Math.max(0, end - BLOCK), end);
            for (int i = block.length - 1; i >= 0; i--, end--) {
                if (block[i] != 0) {
                    return end;
                }
            }
        }
        return 0;
    }

    /** Looks at whole lines only, since a cut may split a character. */
    private static void requireUtf8(byte[] start) throws UnfitFile {
        boolean wide = start.length > 1 && (start[0] == 0) != (start[1] == 0);
        ByteBuffer lines = ByteBuffer.wrap(start, 0, afterLastLineEnd(start));
        if (wide
                || UTF_8.newDecoder()
                        .decode(lines, CharBuffer.allocate(start.length), true)
                        .isError()) {
            throw new UnfitFile("it is not in UTF-8. A spreadsheet can save it as \"CSV UTF-8\"");
        }
    }

    private static int afterLastLineEnd(byte[] bytes) {
        int index = bytes.length;
        while (index > 0 && bytes[index - 1] != '\n') {
            index--;
        }
        return index;
    }

    private static byte[] read(RandomAccessFile file, long from, long to) throws IOException {
        byte[] bytes = new byte[(int) (to - from)];
        file.seek(from);
        file.readFully(bytes);
        return bytes;
    }
}
