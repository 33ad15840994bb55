package org.dmmshield.console.scpi;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a command would do, judged by its text alone: it may be unknown, or may not have run. */
final class Effects {
    private static final Predicate<String> ABORTS = beginning("ABORT?$");
    private static final Predicate<String> STARTS = beginning("INIT|READ|MEAS");

    private Effects() {}

    /** Returns whether these lines hold an ABORt that is not meant for readings which they start themselves. */
    static boolean abortsFirst(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Statement.split(line).stream())
                .filter(ABORTS.or(STARTS))
                .findFirst()
                .filter(ABORTS)
                .isPresent();
    }

    private static Predicate<String> beginning(String regex) {
        return Pattern.compile("^:?(?:" + regex + ")", Pattern.CASE_INSENSITIVE).asPredicate();
    }
}
