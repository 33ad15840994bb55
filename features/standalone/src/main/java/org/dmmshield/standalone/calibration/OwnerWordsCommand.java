package org.dmmshield.standalone.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Shows or changes the EEPROM words that are free for the board's owner. */
@Command(
        name = "owner-words",
        description = "Shows the owner's 31 free words, or writes some.",
        customSynopsis = "${COMMAND-FULL-NAME} [FIRST [VALUE...]] [OPTIONS]")
final class OwnerWordsCommand extends StoreCommand {
    @Parameters(
            paramLabel = "FIRST VALUE",
            description = "A word's address, 0 to 30, then values to write from there on: 48879 or 0xBEEF.")
    private List<String> numbers = new ArrayList<>();

    OwnerWordsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Session session, CalibrationStore store) throws ShieldException, CalibrationException {
        List<Integer> given = numbers.stream().map(OwnerWordsCommand::number).toList();
        int first = given.isEmpty() ? 0 : given.get(0);
        if (given.size() > 1) {
            store.writeOwnerWords(first, given.subList(1, given.size()));
            warnIfForgetful();
        }
        List<Integer> words = store.readOwnerWords(
                first, given.isEmpty() ? CalibrationStore.OWNER_WORDS : Math.max(1, given.size() - 1));
        for (int i = 0; i < words.size(); i++) {
            terminal.print(String.format(Locale.ROOT, "%2d  0x%04X", first + i, words.get(i)));
        }
        return ExitCode.OK;
    }

    private static int number(String text) {
        if (!text.matches("\\d{1,9}|0[xX]\\p{XDigit}{1,7}")) {
            throw new BadInput(Texts.quote(text) + " is not a number like 48879 or 0xBEEF.");
        }
        return text.matches("\\d+") ? Integer.parseInt(text) : Integer.decode(text);
    }
}
