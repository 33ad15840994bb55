package org.dmmshield.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DueTest {
    private static final Scale VOLTS = Scale.VoltageDC5;

    private final RecordedLog log = RecordedLog.open();
    private MeterRig rig;

    @BeforeEach
    void open(@TempDir Path state) {
        rig = new MeterRig(SimulatedBoard.virtual(
                Shield.named("sim", state).withCalibrationDays(30), SimulatedBoard.newImage("SIM000000001")));
    }

    @AfterEach
    void close() {
        log.close();
        rig.meter.close();
        rig.bus.close();
    }

    private Instant calibrate(Scale scale, Duration ago, float gain) throws Exception {
        Instant time = rig.bus.timeline().now().minus(ago);
        rig.store.applyRun(new CalibrationReport(
                time, Optional.of("SIM000000001"), scale, Coefficients.NONE, new Coefficients(gain, 0), List.of()));
        rig.store.save("", Progress.NONE);
        return time;
    }

    private Health.ScaleCalibration volts() {
        return rig.meter.health().scales().get(VOLTS.ordinal());
    }

    /** The second reading shows that the worker has finished with the first. */
    private List<String> warningsAfterReading() throws InterruptedException {
        rig.meter.read(VOLTS);
        rig.meter.read(VOLTS);
        return log.problems().stream().filter(line -> line.contains(" due ")).toList();
    }

    @Test
    void aScaleInUseFallsDueAndIsLoggedOnceForEachCalibration() throws Exception {
        Instant date = calibrate(VOLTS, Duration.ofDays(30).minusMinutes(1), 0.001f);
        calibrate(Scale.VoltageDC50, Duration.ofDays(400), 0.001f);
        assertThat(warningsAfterReading()).isEmpty();
        assertThat(rig.meter.health().validity()).contains(Health.Validity.VALID);
        assertThat(volts().due()).contains(date.plus(Duration.ofDays(30)));

        rig.idle(Duration.ofMinutes(1));
        warningsAfterReading();
        assertThat(warningsAfterReading()).singleElement().asString().contains("VoltageDC5 is due");
        assertThat(rig.meter.health().fields())
                .containsEntry("calibration_validity", "DUE")
                .containsEntry("calibration_interval_days", 30L);

        calibrate(VOLTS, Duration.ofDays(30).minusMinutes(1), 0.002f);
        assertThat(rig.meter.health().validity()).contains(Health.Validity.VALID);
        rig.idle(Duration.ofMinutes(1));
        assertThat(warningsAfterReading()).hasSize(2);
    }

    @Test
    void aSaveWithoutARunGivesNoDate() throws Exception {
        assertThat(warningsAfterReading()).isEmpty();
        assertThat(volts().date()).as("found on the board").isEmpty();

        calibrate(VOLTS, Duration.ZERO, 0.001f);
        rig.store.restoreFactory(Progress.NONE);
        assertThat(volts().date()).as("restored").isEmpty();
        assertThat(rig.meter.health().validity()).contains(Health.Validity.UNKNOWN);
    }

    @Test
    void goingBackToAnOldCalibrationDoesNotMakeItNew() throws Exception {
        Instant old = calibrate(VOLTS, Duration.ofDays(400), 0.001f);
        int number = rig.store.history().size();
        byte[] export = rig.store.export().getBytes(UTF_8);

        calibrate(VOLTS, Duration.ZERO, 0.002f);
        rig.store.revert(number, Progress.NONE);
        assertThat(volts().date()).contains(old);

        calibrate(VOLTS, Duration.ZERO, 0.003f);
        rig.store.importFile(export, false, "", Progress.NONE);
        assertThat(volts().date()).contains(old);
    }

    @Test
    void aClockThatIsBehindTheCalibrationProvesNothing() throws Exception {
        calibrate(VOLTS, Duration.ofDays(-1), 0.001f);

        assertThat(volts().validity()).contains(Health.Validity.UNKNOWN);
    }

    @Test
    void aScaleIsOutOfUseAfterAWeek() throws Exception {
        rig.meter.read(VOLTS);
        rig.idle(Duration.ofDays(6));
        assertThat(volts().inUse()).isTrue();

        rig.idle(Duration.ofDays(2));
        assertThat(rig.meter.health().validity()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3651})
    void anIntervalOutOfRangeIsRefused(int days) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rig.bus.shield().withCalibrationDays(days))
                .withMessageContaining("1 to 3650");
    }
}
