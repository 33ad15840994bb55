package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.web.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests of the panel on a shield named "bench", which is not wired for diodes. */
abstract class OnRig {
    Rig rig;

    @BeforeEach
    void open(@TempDir Path state) {
        rig = new Rig(
                Shield.named("bench", state).withFunctions(EnumSet.complementOf(EnumSet.of(MeterFunction.Diode))));
    }

    @AfterEach
    void close() {
        rig.close();
    }

    static void assertRefused(Response response, int status, String reason) {
        assertThat(response.status()).as(response.body()).isEqualTo(status);
        assertThat(response.body()).startsWith("{\"error\":").contains(reason);
    }
}
