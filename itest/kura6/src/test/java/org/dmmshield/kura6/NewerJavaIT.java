package org.dmmshield.kura6;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerJavaIT {
    @TempDir
    Path folder;

    @Test
    void olderOnesArePassedOver() throws IOException {
        assertThat(NewerJava.choose(List.of(folder, home("1.8.0"), home("17.0.2"), home("21")), true))
                .isEqualTo(folder.resolve("21/bin/java"));
    }

    @Test
    void itsAbsenceFailsWhereItIsRequired() {
        assertThatThrownBy(() -> NewerJava.choose(List.of(home("17.0.2")), true))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("needs Java 21");
    }

    private Path home(String version) throws IOException {
        Path home = Files.createDirectory(folder.resolve(version));
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
        return home;
    }
}
