package org.dmmshield.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.web.Permission;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;

class GuidedCalibrationTest extends OnRig {
    private static final String START = "{'scale':'VoltageDC5'}";

    @Test
    void aRunIsUsedAtOnceButReachesTheBoardOnlyWhenSaved() throws Exception {
        calibrateAgainstAHighSource();

        assertThat(report().get("fate").getAsString()).isEqualTo("UNSAVED");
        assertThat(report().get("errorAsFound").getAsDouble()).isCloseTo(1, within(0.01));
        assertThat(report().get("errorAsLeft").getAsDouble()).isLessThan(0.01);
        assertThat(rig.board.counters().eepromWordWrites()).isZero();
        assertThat(rig.meter.read(Scale.VoltageDC5).value().orElseThrow()).isCloseTo(-4.5, within(0.001));

        assertThat(rig.step("save", "{'note':'=1+1 <i>'}"))
                .startsWith("DONE Saved 1 scale on the board. VoltageDC5: the gain is 1.10 % below");

        JsonObject sheet = rig.get("calibration", "");
        JsonObject row =
                sheet.getAsJsonArray("scales").get(Scale.VoltageDC5.index()).getAsJsonObject();
        assertThat(sheet.getAsJsonArray("scales")).hasSize(27);
        assertThat(row.get("user")).isEqualTo(report().get("after")).isNotEqualTo(row.get("factory"));
        assertThat(sheet.get("history").toString()).contains("=1+1 <i>");
        assertThat(report().get("fate").getAsString()).isEqualTo("SAVED");
    }

    @Test
    void aDiscardedRunSaysSo() throws Exception {
        calibrateAgainstAHighSource();

        rig.step("discard", "");

        assertThat(report().get("fate").getAsString()).isEqualTo("NOT_IN_USE");
        assertThat(rig.store.current().unsaved()).isEmpty();
    }

    @Test
    void restoreRevertAndImportEachChangeTheBoard() {
        byte[] factory = rig.board.eepromImage();
        calibrateAgainstAHighSource();
        rig.step("save", "");
        byte[] calibrated = rig.board.eepromImage();
        String export = rig.send(
                        "GET", "v1/calibration/export?shield=bench", InputStream.nullInputStream(), Permission.VIEW)
                .body();

        rig.step("restore-factory", "");
        assertThat(rig.board.eepromImage()).isEqualTo(factory).isNotEqualTo(calibrated);
        rig.step("import", export);
        assertThat(rig.board.eepromImage()).isEqualTo(calibrated);
        rig.step("revert", "{'number':1}");
        assertThat(rig.board.eepromImage()).isEqualTo(factory);

        String foreign = export.replace("SIM000000001", "SIM000000002");
        assertThat(rig.step("import", foreign)).startsWith("FAILED").contains("SIM000000002");
        rig.send(
                "POST",
                "v1/calibration/import?shield=bench&force=true",
                new ByteArrayInputStream(foreign.getBytes(UTF_8)),
                Permission.CALIBRATE);
        assertThat(rig.endOfStep()).startsWith("DONE");
        assertThat(rig.board.eepromImage()).isEqualTo(calibrated);
    }

    @Test
    void aChangeIsRefusedIfAnotherClientHasAppliedCoefficientsSince() throws Exception {
        calibrateAgainstAHighSource();
        String shown = fingerprint();
        rig.store.apply(Map.of(Scale.VoltageDC5, new Coefficients(0.5f, 0)));

        assertThat(rig.state().get("fingerprint").getAsString())
                .isNotEqualTo(shown)
                .isEqualTo(fingerprint());
        assertEveryChangeIsRefused(shown);
        assertThat(rig.store.current().unsaved()).containsOnlyKeys(Scale.VoltageDC5);
        assertThat(rig.step("save", "{'fingerprint':'" + fingerprint() + "'}")).startsWith("DONE Saved 1");
    }

    @Test
    void aChangeIsRefusedIfTheBoardWasSwappedUnnoticed() throws Exception {
        String shown = fingerprint();
        rig.board.swapFor(SimulatedBoard.newImage("SIM000000002"));
        assertThat(rig.state().get("fingerprint").getAsString())
                .as("the state does not look at the board")
                .isEqualTo(shown);

        assertEveryChangeIsRefused(shown);
        assertThat(rig.state().get("fingerprint").getAsString()).isNotEqualTo(shown);
    }

    @Test
    void aRefusedStepLeavesTheRunAsItWas() {
        rig.step("start", START);
        rig.post("probes", "{'input':'40 V'}");

        assertThat(rig.step("point", "{'point':'POSITIVE','reference':'4.5'}"))
                .startsWith("FAILED")
                .contains("overloaded");
        assertThat(rig.step("finish", "")).startsWith("FAILED").contains("missing");
        assertRefused(rig.post("calibration/point", "{'point':'POSITIVE','reference':'4.5 A'}"), 400, "in V is needed");
        assertRefused(rig.post("calibration/point", "{'point':'ZERO','reference':'1'}"), 400, "takes none");
        assertRefused(rig.post("calibration/restore-factory", ""), 409, "under way");
        assertThat(rig.state().get("run")).hasToString("{\"scale\":\"VoltageDC5\",\"points\":[]}");
    }

    @Test
    void aPointShowsItsProgressAdmitsNoOtherStepAndCanBeCancelled() throws Exception {
        rig.post("probes", "{'input':'0 V'}");
        rig.step("start", START);
        CompletableFuture<Void> goOn = new CompletableFuture<>();
        holdTheMeter(TimeUnit.SECONDS.toNanos(5), goOn);
        try {
            rig.post("calibration/point", "{'point':'ZERO'}");
            Rig.until(() -> rig.state().getAsJsonObject("step").get("progress").getAsDouble() > 0.2);
            assertRefused(rig.post("calibration/point", "{'point':'ZERO'}"), 409, "Another step");

            rig.post("calibration/cancel", "");

            assertThat(rig.endOfStep()).isEqualTo("FAILED The step was cancelled.");
        } finally {
            goOn.complete(null);
        }
        assertMeterIsFree();
    }

    @Test
    void aRunEndsThePanelsStreamAndLookingDoesNotKeepItAlive() throws Exception {
        rig.post("measure", "{'range':'VoltageDC50'}");
        rig.step("start", START);
        assertThat(rig.isStreaming()).isFalse();

        rig.clock.advance(Calibrator.TIME_OUT);
        assertThat(rig.state().has("run")).isTrue();
        rig.clock.advance(Duration.ofSeconds(1));

        assertThat(rig.state().has("run")).isFalse();
        assertRefused(rig.post("calibration/finish", ""), 409, "No calibration");
        assertMeterIsFree();
    }

    @Test
    void aPanelThatGoesGivesTheMeterBack() throws Exception {
        rig.step("start", START);
        assertThat(rig.meter.read(Scale.VoltageDC5).status()).isEqualTo(Status.FAULT);

        rig.shields.remove(rig.meter);

        assertMeterIsFree();
        Rig.until(() -> Rig.threads().isEmpty());
    }

    private void calibrateAgainstAHighSource() {
        rig.step("start", START);
        takePoints("4.55");
        assertThat(rig.step("finish", "")).startsWith("DONE");
        assertThat(rig.state().has("run")).isFalse();
    }

    private String fingerprint() {
        return rig.get("calibration", "").get("fingerprint").getAsString();
    }

    private void assertEveryChangeIsRefused(String fingerprint) {
        for (String step : List.of("save?", "discard?", "revert?number=1&", "restore-factory?", "import?")) {
            String target = "v1/calibration/" + step + "shield=bench&fingerprint=" + fingerprint;
            assertThat(rig.send("POST", target, InputStream.nullInputStream(), Permission.CALIBRATE)
                            .status())
                    .isEqualTo(202);
            assertThat(rig.endOfStep()).as(step).startsWith("FAILED").contains("changed since");
        }
        assertThat(rig.board.counters().eepromWordWrites()).isZero();
    }

    private JsonObject report() {
        return rig.get("calibration", "").getAsJsonArray("reports").get(0).getAsJsonObject();
    }

    /** Whichever thread looks at the board runs what is due, and the test's own must not be the one that is held. */
    private void holdTheMeter(long afterNanos, CompletableFuture<Void> until) {
        Thread test = Thread.currentThread();
        rig.board.at(rig.store.bus().timeline().nanos() + afterNanos, () -> {
            if (Thread.currentThread() == test) {
                holdTheMeter(1, until);
            } else {
                until.join();
            }
        });
    }
}
