package org.dmmshield.standalone.calibration;

import java.nio.file.Path;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Unarchived;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Merges an archive with the state directory. */
@Command(
        name = "unarchive",
        description = "Merges an archive with what is kept here; needs no board.",
        customSynopsis = "${COMMAND-FULL-NAME} FILE [OPTIONS]")
final class UnarchiveCommand extends StoreCommand {
    @Parameters(paramLabel = "FILE", description = "The archive, or - for standard input.")
    private Path file = Path.of("-");

    private byte[] content = {};

    UnarchiveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Session open() {
        content = InputFile.read(file, terminal, CalibrationStore.LARGEST_ARCHIVE);
        return shield.openWithoutBoard(terminal);
    }

    @Override
    int run(Session session, CalibrationStore store) throws ShieldException, CalibrationException {
        Unarchived result = store.unarchive(content);
        terminal.print(result.summary());
        result.remarks().forEach(remark -> terminal.print(Texts.oneLine(remark)));
        terminal.tell("The state directory is "
                + Texts.oneLine(store.bus().shield().stateDirectory().toString()) + ".");
        return ExitCode.OK;
    }
}
