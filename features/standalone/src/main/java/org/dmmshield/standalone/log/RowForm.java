package org.dmmshield.standalone.log;

import java.util.Map;
import java.util.Optional;

/** How rows are written, and how a file of them is recognised. A row is always one line. */
interface RowForm {
    Optional<String> header();

    /** Returns the row of a result, which is given both as fields and as text for people. */
    String row(Map<String, Object> fields, String text);

    /** Returns why rows of this form do not belong in a file that begins with this line, if they do not. */
    Optional<String> refusal(String firstLine);

    /** Returns whether this is what a cut may leave of a file's first line. */
    boolean isCutFirstLine(String text);

    /** Returns whether a last line lacks nothing but its line end. */
    boolean isWhole(String line);
}
