package org.dmmshield.standalone.calibration;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Writes a board's archive. */
@Command(
        name = "archive",
        description = "Writes all that is kept here about the board to one zip file.",
        customSynopsis = "${COMMAND-FULL-NAME} FILE [OPTIONS]")
final class ArchiveCommand extends StoreCommand {
    @Parameters(paramLabel = "FILE", description = "The file, or - for standard output.")
    private Path file = Path.of("-");

    ArchiveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Session session, CalibrationStore store) throws ShieldException {
        byte[] archive = store.archive();
        String name = Texts.quote(file.toString());
        try {
            if (file.toString().equals("-")) {
                terminal.out().write(archive);
                terminal.out().flush();
            } else if (!isReplaceable()) {
                throw new BadInput(name + " exists and is no zip file, so it was not replaced.");
            } else if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
                throw new BadInput("Cannot write " + name + ": there is no such directory.");
            } else {
                replaceWith(archive);
                terminal.print("Wrote " + name + ", " + archive.length + " bytes.");
            }
        } catch (IOException e) {
            throw new Failure("Cannot write " + name, e);
        }
        return ExitCode.OK;
    }

    /** A slip of the hand must not cost an export, or a simulated board's memory. */
    private boolean isReplaceable() throws IOException {
        if (!Files.isRegularFile(file)) {
            return !Files.exists(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return "PK".startsWith(new String(in.readNBytes(2), US_ASCII));
        }
    }

    /** An earlier archive stays whole until the new one is. */
    private void replaceWith(byte[] archive) throws IOException {
        Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.write(draft, archive, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
