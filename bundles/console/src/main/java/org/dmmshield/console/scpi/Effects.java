package org.dmmshield.console.scpi;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a command would do, judged by its text alone: it may be unknown, or may not have run. */
final class Effects {
    private static final Predicate<String> ABORTS = beginning("ABORT?$");
    private static final Predicate<String> STARTS = beginning("INIT|READ|MEAS");
    private static final Predicate<String> INITIATES = beginning("INIT");
    private static final Predicate<String> MEASURES = beginning("MEAS\\S*\\?");
    private static final Predicate<String> ADJUSTS = beginning("CAL(IBRATION)?:(ZERO|POS|NEG)|\\S*RANGE?:AUTO\\s+ONCE");
    private static final Predicate<String> READS = beginning("INIT|\\*TRG|(READ|FETCH?|R)\\?|DATA:(REM|LAST)"
            + "|CALC\\w*:(TOT|LIM\\w*:FAIL|AVER\\w*:(MIN|MAX|AVER|SDEV|PTP|ALL))");

    /** Of the common commands, only those that recall settings bear on a reading. */
    private static final Predicate<String> HARMLESS =
            beginning("\\*(?!RST|RCL)|ABOR|(DISP(LAY)?|STAT(US)?|SYST(EM)?(?!:PRES)|CAL(IBRATION)?):|DISP(LAY)?\\s");

    /** A lone word is no setting: sigrok starts some meters with MEAS. */
    private static final Predicate<String> HAS_FORM = beginning("\\*|INIT|CONF|FUNC|.+[:\\s]");

    private Effects() {}

    /** Returns whether a command, with its whole header, would change what is measured or what is in memory. */
    static boolean isSetting(String command) {
        return Statement.isQuery(command) ? MEASURES.test(command) : HAS_FORM.test(command) && !HARMLESS.test(command);
    }

    /** Returns whether a command takes or tells readings with the settings as they are. */
    static boolean reads(String command) {
        return READS.test(command);
    }

    static boolean measures(String command) {
        return MEASURES.test(command);
    }

    static boolean initiates(String command) {
        return INITIATES.test(command);
    }

    /** Returns whether a command takes readings to set a range or a calibration by. */
    static boolean adjusts(String command) {
        return ADJUSTS.test(command);
    }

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
