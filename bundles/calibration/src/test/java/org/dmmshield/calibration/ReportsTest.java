package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.Scale.VoltageDC5;
import static org.dmmshield.api.Scale.VoltageDC50;
import static org.dmmshield.calibration.Calibrations.ADA;
import static org.dmmshield.calibration.Calibrations.JUNE;
import static org.dmmshield.calibration.Calibrations.MARCH;
import static org.dmmshield.calibration.Calibrations.last;
import static org.dmmshield.calibration.Calibrations.save;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SaveReport.Kind;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Who made each save, the runs behind it, the dates that follow from them, and the audit log. */
class ReportsTest {
    private final RecordedLog log = RecordedLog.open();
    private final WordBus gateway = new WordBus(Digilent.image("factory-fresh.bin"), new MemoryDisk());
    private final EepromStore store = gateway.boot(Power.steady());

    @AfterEach
    void close() {
        log.close();
    }

    private EepromStore restarted() throws Exception {
        EepromStore next = gateway.boot(Power.steady());
        next.current();
        return next;
    }

    @Test
    void eachKindOfSaveKeepsItsCallerAndOnlyARunItsPoints() throws Exception {
        save(store, MARCH, "");
        store.by(Caller.via("Gogo")).restoreFactory(Progress.NONE);
        store.by(ADA.named("bob")).revert(2, Progress.NONE);
        store.importFile("VoltageDC50, 0.5, 0\n".getBytes(UTF_8), false, "", Progress.NONE);

        assertThat(restarted().history().get(1).report())
                .hasValue(new SaveReport(
                        Kind.SAVE, ADA, store.bus().shield().name(), List.of(VoltageDC5), List.of(MARCH)));
        assertThat(restarted().history())
                .map(saved -> saved.report()
                        .map(report -> report.summary() + report.runs().size())
                        .orElse("none"))
                .containsExactly(
                        "none",
                        "Saved by ada at 192.0.2.7 (panel)1",
                        "Restored by an unnamed user (Gogo)0",
                        "Reverted by bob at 192.0.2.7 (panel)0",
                        "Imported by an unnamed user (Java API)0");
    }

    @Test
    void aDateBelongsToTheRunAndNeverToASave() throws Exception {
        assertThat(restarted().calibrationDates()).as("found").isEmpty();
        save(store, MARCH, "");
        save(store, JUNE, "");
        assertThat(restarted().calibrationDates()).isEqualTo(Map.of(VoltageDC5, JUNE.time()));

        store.restoreFactory(Progress.NONE);
        assertThat(store.calibrationDates()).as("restored").isEmpty();
        store.revert(2, Progress.NONE);
        store.importFile("VoltageDC50, 0.5, 0\n".getBytes(UTF_8), false, "", Progress.NONE);
        assertThat(store.calibrationDates()).as("reverted").isEqualTo(Map.of(VoltageDC5, MARCH.time()));
        store.importFile("VoltageDC5, 0.5, 0\n".getBytes(UTF_8), false, "", Progress.NONE);
        assertThat(store.calibrationDates()).as("imported").isEmpty();
    }

    @Test
    void aScaleThatWasChangedOnAnotherHostLosesItsDateAlone() throws Exception {
        CalibrationReport other = Calibrations.run(VoltageDC50, "2024-04-01T00:00:00Z", 0.02f);
        store.applyRun(other);
        save(store, MARCH, "");

        byte[] changed = Images.withMult(gateway.memory, Images.USER_WORD, VoltageDC5, 0.03f);
        System.arraycopy(changed, 0, gateway.memory, 0, changed.length);

        assertThat(restarted().calibrationDates()).isEqualTo(Map.of(VoltageDC50, other.time()));
    }

    @Test
    void aRunThatWasDiscardedOrTypedOverIsNotReported() throws Exception {
        store.applyRun(MARCH);
        store.discard();
        assertThat(store.calibrationDates()).isEmpty();
        store.applyRun(JUNE);
        store.apply(Map.of(VoltageDC5, new Coefficients(0.5f, 0)));
        store.save("", Progress.NONE);

        assertThat(last(store).report().orElseThrow().runs()).isEmpty();
        assertThat(store.calibrationDates()).isEmpty();
    }

    @Test
    void aRunThatConfirmsTheBoardIsKeptThoughNoWordChanges() throws Exception {
        CalibrationReport again = Calibrations.run(
                VoltageDC5, "2026-01-01T00:00:00Z", MARCH.after().mult());
        save(store, MARCH, "");
        store.applyRun(again);

        assertThat(store.save("", Progress.NONE).words()).isZero();
        assertThat(last(store).report().orElseThrow().runs()).containsExactly(again);
        assertThat(restarted().calibrationDates()).isEqualTo(Map.of(VoltageDC5, again.time()));
        assertThat(store.save("", Progress.NONE).scales()).isZero();
    }

    @Test
    void whereverThePowerFailsACalibrationOnTheBoardHasItsReport() throws Exception {
        store.current();
        WordBus uncut = gateway.copy();
        Power steady = Power.steady();
        save(uncut.boot(steady), MARCH, "");

        for (int step = 0; step < steady.steps(); step++) {
            WordBus cut = gateway.copy();
            EepromStore doomed = cut.boot(new Power(step, Power.Outcome.OLD));
            assertThatThrownBy(() -> save(doomed, MARCH, "")).isInstanceOf(Power.Cut.class);
            EepromStore next = cut.boot(Power.steady());
            next.current();

            if (Arrays.equals(cut.memory, uncut.memory)) {
                assertThat(last(next).report())
                        .as("step " + step)
                        .isPresent()
                        .isEqualTo(last(uncut.boot(Power.steady())).report());
                assertThat(next.calibrationDates()).isEqualTo(Map.of(VoltageDC5, MARCH.time()));
            } else {
                assertThat(next.calibrationDates()).isEmpty();
            }
        }
        assertThat(log.audit())
                .anyMatch(line -> line.matches("INFO .*identity=ada.*Success.*VoltageDC5.*finished from its journal.*"))
                .anyMatch(line -> line.matches("WARN .*identity=ada.*Failure.*VoltageDC5.*is not in use.*"));
    }

    @Test
    void aDiskWithRoomForTheJournalAloneCostsTheReportAndNotTheCalibration() throws Exception {
        save(store, MARCH, "");
        store.applyRun(JUNE);
        gateway.disk.changesLeft = 6;

        SaveResult result = store.save("", Progress.NONE);
        gateway.disk.changesLeft = Integer.MAX_VALUE;

        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("has no report") && warning.contains("No space"));
        assertThat(restarted().current().saved(VoltageDC5)).isEqualTo(JUNE.after());
        assertThat(last(restarted()).report()).isEmpty();
        assertThat(restarted().calibrationDates()).isEmpty();
    }

    @Test
    void aDamagedReportCostsItselfAlone() throws Exception {
        save(store, MARCH, "kept");
        Path report = gateway.disk.named("report").get(0);
        gateway.disk.files.get(report)[40] ^= 1;

        assertThat(last(restarted()).note()).isEqualTo("kept");
        assertThat(last(restarted()).report()).isEmpty();
        assertThat(restarted().calibrationDates()).isEmpty();
        assertThat(log.problems()).singleElement().asString().contains("set aside");
    }

    @Test
    void theAuditLogNamesTheCallerTheShieldTheScalesAndTheOutcome() throws Exception {
        String shield = " on shield \"" + store.bus().shield().name() + "\", scales ";
        store.applyRun(MARCH);
        assertThatThrownBy(() -> store.by(ADA).save("two\nlines", Progress.NONE))
                .isInstanceOf(CalibrationException.class);
        store.by(ADA.named("eve}\n, ip=1")).logRefusal("save", "Locked.");
        store.by(ADA).save("23 °C", Progress.NONE);
        assertThatThrownBy(() -> store.importFile(new byte[0], false, "", Progress.NONE))
                .isInstanceOf(CalibrationException.class);

        String ada = "{entrypoint=panel, identity=ada, ip=192.0.2.7} DMM Shield - ";
        assertThat(log.audit())
                .hasSize(4)
                .startsWith(
                        "WARN " + ada + "Failure - Calibration save" + shield
                                + "[VoltageDC5]: A note is one line of up to 200 characters.",
                        "WARN {entrypoint=panel, identity=eve_\\u000a, ip_1, ip=192.0.2.7} DMM Shield - Failure - Calibration save"
                                + shield + "[VoltageDC5]: Locked.",
                        "INFO " + ada + "Success - Calibration save" + shield
                                + "[VoltageDC5]: 7 words written to board 210356EEE65F, with the note \"23 °C\".");
        assertThat(log.audit().get(3)).contains("Failure - Calibration import");
    }
}
