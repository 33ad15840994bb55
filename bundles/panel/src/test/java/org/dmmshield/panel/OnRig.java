package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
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

    /** Takes the points of VoltageDC5, with 4.5 V typed for a source of so many volts. */
    void takePoints(String volts) {
        rig.post("probes", "{'input':'0 V'}");
        rig.step("point", "{'point':'ZERO'}");
        rig.post("probes", "{'input':'" + volts + " V'}");
        rig.step("point", "{'point':'POSITIVE','reference':4.5}");
        rig.post("probes", "{'input':'-" + volts + " V'}");
        rig.step("point", "{'point':'NEGATIVE','reference':'-4500 mV'}");
    }

    void assertMeterIsFree() throws InterruptedException {
        assertThat(rig.meter.read(Scale.VoltageDC5).status()).isEqualTo(Status.OK);
    }

    void assertMeterIsKeptFor(String purpose) throws InterruptedException {
        assertThat(rig.meter.read(Scale.VoltageDC5).error().orElse("")).contains("reserved for " + purpose);
    }

    static void assertRefused(Response response, int status, String reason) {
        assertThat(response.status()).as(response.body()).isEqualTo(status);
        assertThat(response.body()).startsWith("{\"error\":").contains(reason);
    }
}
