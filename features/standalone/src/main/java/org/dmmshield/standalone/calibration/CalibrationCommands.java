package org.dmmshield.standalone.calibration;

import java.util.List;
import java.util.concurrent.Callable;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code calibration} command, and those of its subcommands that are one call to the store. */
@Command(
        name = "calibration",
        description = "Calibrates, saves, backs up and exchanges.",
        customSynopsis = "${COMMAND-FULL-NAME} COMMAND [OPTIONS]")
public final class CalibrationCommands implements Callable<Integer> {
    static final String OPTIONS = "${COMMAND-FULL-NAME} [OPTIONS]";

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    private CalibrationCommands() {}

    public static CommandLine create(Terminal terminal) {
        return new CommandLine(new CalibrationCommands())
                .addSubcommand(new CalibrateCommand(terminal))
                .addSubcommand(new Export(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new Verify(terminal))
                .addSubcommand(new RestoreFactory(terminal))
                .addSubcommand(new HistoryCommand(terminal))
                .addSubcommand(new Revert(terminal))
                .addSubcommand(new ArchiveCommand(terminal))
                .addSubcommand(new UnarchiveCommand(terminal))
                .addSubcommand(new OwnerWordsCommand(terminal));
    }

    @Override
    public Integer call() {
        throw new BadInput("Say what to do. The choices are: "
                + String.join(", ", command.subcommands().keySet()) + ".");
    }

    @Command(name = "export", description = "Prints the calibration in use as CSV.", customSynopsis = OPTIONS)
    private static final class Export extends StoreCommand {
        Export(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Session session, CalibrationStore store) throws ShieldException {
            try {
                terminal.print(store.export().stripTrailing());
                return ExitCode.OK;
            } catch (CalibrationException e) {
                // The call was right; the board is not.
                throw new Failure(String.valueOf(e.getMessage()));
            }
        }
    }

    @Command(
            name = "verify",
            description = "Checks the whole EEPROM; exits 1 if anything is wrong.",
            customSynopsis = OPTIONS)
    private static final class Verify extends StoreCommand {
        Verify(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Session session, CalibrationStore store) throws ShieldException {
            List<String> problems = store.verify();
            problems.forEach(terminal::print);
            if (!problems.isEmpty()) {
                return ExitCode.SOFTWARE;
            }
            terminal.print("Board " + store.current().serial().orElseThrow()
                    + ": the user and factory calibrations are sound.");
            return ExitCode.OK;
        }
    }

    @Command(
            name = "restore-factory",
            description = "Saves the factory calibration as the user's.",
            customSynopsis = OPTIONS)
    private static final class RestoreFactory extends StoreCommand {
        RestoreFactory(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Session session, CalibrationStore store) throws ShieldException {
            try {
                return report(store.restoreFactory(writing()));
            } catch (CalibrationException e) {
                throw new Failure(String.valueOf(e.getMessage()));
            }
        }
    }

    @Command(
            name = "revert",
            description = "Saves a calibration of the history again.",
            customSynopsis = "${COMMAND-FULL-NAME} NUMBER [OPTIONS]")
    private static final class Revert extends StoreCommand {
        @Parameters(paramLabel = "NUMBER", description = "As \"calibration history\" lists it.")
        private int number;

        Revert(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Session session, CalibrationStore store) throws ShieldException, CalibrationException {
            return report(store.revert(number, writing()));
        }
    }
}
