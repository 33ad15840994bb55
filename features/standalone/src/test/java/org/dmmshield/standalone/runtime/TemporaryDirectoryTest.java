package org.dmmshield.standalone.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import org.dmmshield.standalone.terminal.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other processes, running and killed, are in {@code LitterIT}. */
class TemporaryDirectoryTest {
    @TempDir
    Path parent;

    @Test
    void removesWhatKilledRunsLeftAtAnyStep() throws IOException {
        abandoned("dmmshield-run-1");
        Files.createDirectory(parent.resolve("dmmshield-run-2"));
        Files.createFile(
                Files.createDirectory(parent.resolve("dmmshield-run-3")).resolve("lock"));

        TemporaryDirectory.create(parent, 0).close();

        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void leavesADirectoryThatThisProcessUses() throws IOException {
        try (TemporaryDirectory first = TemporaryDirectory.create(parent, 0)) {
            Path file = Files.createFile(first.directory().resolve("in use"));

            TemporaryDirectory.create(parent, 0).close();

            assertThat(file).exists();
        }
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void leavesWhatItCannotTellIsAbandoned() throws IOException {
        Path otherName = abandoned("dmmshield-123");
        Path withoutLock = abandoned("dmmshield-run-1");
        Files.delete(parent.resolve("dmmshield-run-1/lock"));

        TemporaryDirectory.create(parent, 0).close();

        assertThat(otherName).exists();
        assertThat(withoutLock).exists();
    }

    @Test
    void followsNoLink() throws IOException {
        Path precious = abandoned("precious");
        Files.createSymbolicLink(parent.resolve("dmmshield-run-1"), parent.resolve("precious"));
        Files.createSymbolicLink(abandoned("dmmshield-run-2").resolveSibling("link"), parent.resolve("precious"));

        TemporaryDirectory.create(parent, 0).close();

        assertThat(precious).exists();
        assertThat(parent.resolve("precious/lock")).exists();
        assertThat(parent.resolve("dmmshield-run-2")).doesNotExist();
    }

    @Test
    void leavesAnotherUsersDirectory() throws IOException {
        Path file = abandoned("dmmshield-run-1");
        UserPrincipal somebodyElse = () -> "somebody else";

        TemporaryDirectory.removeAbandoned(parent, somebodyElse);

        assertThat(file).exists();
    }

    @Test
    void saysThatSpaceIsShortAndLeavesNothing() {
        assertThatThrownBy(() -> TemporaryDirectory.create(parent, Long.MAX_VALUE))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("Not enough space", parent.toString(), "MB", "java.io.tmpdir");
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void namesAFolderThatIsMissing() {
        assertThatThrownBy(() -> TemporaryDirectory.create(parent.resolve("gone"), 0))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("gone", "java.io.tmpdir");
    }

    /** Returns a file deep in a directory whose lock nobody holds. */
    private Path abandoned(String name) throws IOException {
        Path framework = Files.createDirectories(parent.resolve(name).resolve("framework"));
        Files.createFile(framework.resolveSibling("lock"));
        return Files.createFile(framework.resolve("bundle"));
    }
}
