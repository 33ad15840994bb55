package org.dmmshield.standalone.runtime;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.dmmshield.standalone.terminal.Failure;

/** A private temporary directory, removed with all that is in it. */
record TemporaryDirectory(Path directory) implements Closeable {
    static TemporaryDirectory create() {
        try {
            return new TemporaryDirectory(Files.createTempDirectory("dmmshield-"));
        } catch (IOException e) {
            throw new Failure("Cannot make a temporary directory. Check java.io.tmpdir", e);
        }
    }

    @Override
    public void close() throws IOException {
        // A system that tidies its temporary files may have got there first.
        if (Files.notExists(directory)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(directory)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
