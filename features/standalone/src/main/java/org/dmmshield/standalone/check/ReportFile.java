package org.dmmshield.standalone.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.support.Texts;

/** The file of {@code check --report}: examined first, so that a bad path costs no run, and written only at the end. */
final class ReportFile {
    private final Path path;

    /** Refuses a path that cannot be written, or that is the simulated EEPROM's. */
    ReportFile(Path path, Optional<Path> eeprom) {
        this.path = path;
        Path folder = path.toAbsolutePath().getParent();
        boolean writable = Files.exists(path)
                ? Files.isWritable(path) && !Files.isDirectory(path)
                : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
        if (!writable) {
            throw new BadInput("--report", "Cannot write " + Texts.quote(path.toString()) + ".");
        }
        if (eeprom.filter(this::isSame).isPresent()) {
            throw new BadInput("--report", "It would overwrite the file of --sim-eeprom.");
        }
    }

    void write(String report) {
        try {
            Files.writeString(path, report);
        } catch (IOException e) {
            throw new Failure("Cannot write the report", e);
        }
    }

    private boolean isSame(Path other) {
        try {
            return Files.isSameFile(path, other);
        } catch (IOException notThereYet) {
            return path.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
