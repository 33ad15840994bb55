package org.dmmshield.standalone.calibration;

import java.nio.file.Path;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves the scales of a file. */
@Command(
        name = "import",
        description = "Saves the scales in a file: our CSV, or Digilent's export.",
        customSynopsis = "${COMMAND-FULL-NAME} FILE [OPTIONS]")
final class ImportCommand extends StoreCommand {
    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--force",
            description = "Take a file that names another board, or a row that seems to have lost a minus sign.")
    private boolean force;

    @Option(names = "--note", paramLabel = "TEXT", description = "Kept with the calibration in the history.")
    private String note = "";

    private byte[] content = {};

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws InterruptedException {
        content = InputFile.read(file, terminal, CalibrationStore.LARGEST_IMPORT);
        return super.call();
    }

    @Override
    int run(Session session, CalibrationStore store) throws ShieldException, CalibrationException {
        return report(store.importFile(content, force, note, writing()));
    }
}
