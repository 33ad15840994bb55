package org.dmmshield.console;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that each get a new {@link Rig}. */
abstract class OnRig {
    @TempDir
    Path state;

    Rig rig;

    @BeforeEach
    void start() {
        rig = new Rig(state);
    }

    @AfterEach
    void stop() {
        rig.close();
    }
}
