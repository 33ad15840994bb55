package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;

/** The commands, each under its syntax as a manual would print it: {@code SAMPle:COUNt? [MIN|MAX|DEF]}. */
final class CommandTable {
    interface Action {
        void run(Invocation call)
                throws CommandRefusal, ShieldException, CalibrationException, IOException, InterruptedException;
    }

    interface Query {
        Object answer(Invocation call)
                throws CommandRefusal, ShieldException, CalibrationException, IOException, InterruptedException;
    }

    record Entry(String syntax, Predicate<String> header, int fewest, int most, Action action) {
        void run(Invocation call) throws CommandRefusal, IOException, InterruptedException {
            int given = call.parameters().size();
            if (given < fewest || given > most) {
                throw new CommandRefusal(
                        given < fewest ? ErrorCode.MISSING_PARAMETER : ErrorCode.EXTRA_PARAMETER, syntax);
            }
            try {
                action.run(call);
            } catch (ShieldException e) {
                throw new CommandRefusal(ErrorCode.HARDWARE, String.valueOf(e.getMessage()));
            } catch (CalibrationException e) {
                throw new CommandRefusal(ErrorCode.CALIBRATION, String.valueOf(e.getMessage()));
            }
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    void command(String syntax, Action action) {
        String[] parts = (syntax + " ").split(" ", 2);
        String required = parts[1].replaceFirst("\\[.*", "");
        entries.add(new Entry(syntax, Mnemonics.matcher(parts[0]), count(required), count(parts[1]), action));
    }

    void query(String syntax, Query query) {
        command(syntax, call -> call.reply().answer(query.answer(call)));
    }

    Optional<Entry> find(String header) {
        String plain = Mnemonics.withoutSuffixOne(header);
        return entries.stream().filter(entry -> entry.header().test(plain)).findFirst();
    }

    List<String> syntax() {
        return entries.stream().map(Entry::syntax).toList();
    }

    private static int count(String parameters) {
        return parameters.isBlank() ? 0 : parameters.split(",", -1).length;
    }
}
