package org.dmmshield.standalone.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Texts;

/** A file that a command hands to the store, or standard input for {@code -}. */
final class InputFile {
    private InputFile() {}

    /** Reads one byte past the limit at most, so that the store refuses a file that is too large. */
    static byte[] read(Path file, Terminal terminal, int largest) {
        try (InputStream in = file.toString().equals("-") ? terminal.in() : Files.newInputStream(file)) {
            return in.readNBytes(largest + 1);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInput("Cannot read " + Texts.quote(file.toString()) + ": " + cause + ".");
        }
    }
}
