package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.api.Scale.Diode;
import static org.dmmshield.api.Scale.VoltageDC5;
import static org.dmmshield.api.calibration.Progress.NONE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationSession;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationSessionTest {
    private Stack stack;

    @BeforeEach
    void start(@TempDir Path state) {
        stack = new Stack(Shield.named("sim", state), Digilent.image("factory-fresh.bin"));
    }

    @AfterEach
    void close() {
        stack.close();
    }

    @Test
    void othersNeverMeasureTheReferenceAfterAFinishedOrAnAbandonedRun() throws Exception {
        CalibrationSession session = stack.calibrator.openSession();
        assertReserved();

        finish(session.start(Diode));
        assertReserved();
        assertThat(session.read(Measurement.of(Diode)).value()).hasValueCloseTo(2.5, within(0.003));

        CalibrationRun replaced = session.start(Diode);
        CalibrationRun abandoned = session.start(VoltageDC5);
        assertThat(replaced.renew()).isFalse();
        abandoned.close();
        assertReserved();
        assertThatThrownBy(() -> abandoned.takeZero(NONE)).hasMessageContaining("has ended");

        stack.apply(3.3, VoltageDC5);
        session.close();
        assertThat(stack.meter.read(VoltageDC5).value()).hasValueCloseTo(3.3, within(0.005));
        assertThatThrownBy(() -> session.start(Diode)).hasMessageContaining("has ended");
        assertThatThrownBy(() -> session.read(Measurement.of(Diode))).hasMessageContaining("has ended");
    }

    @Test
    void aForgottenSessionTimesOut() throws Exception {
        CalibrationSession session = stack.calibrator.openSession();
        finish(session.start(Diode));
        Instant lastUse = stack.timeline().now();

        try (ReadingStream stream = stack.meter.stream(Measurement.of(Diode))) {
            Reading reading;
            do {
                reading = stream.next().orElseThrow();
            } while (reading.status() == Status.FAULT);

            assertThat(Duration.between(lastUse, reading.time()).toSeconds()).isBetween(595L, 603L);
        }
        assertThat(session.renew()).isFalse();
    }

    @Test
    void aRunWithoutASessionGivesTheMeterBackAsItFinishes() throws Exception {
        finish(stack.calibrator.start(Diode));

        assertThat(stack.meter.read(Diode).status()).isEqualTo(Status.OK);
    }

    private void finish(CalibrationRun run) throws Exception {
        stack.apply(0, Diode);
        run.takeZero(NONE);
        stack.apply(2.5, Diode);
        run.take(Point.POSITIVE, 2.5, Unit.VOLT, NONE);
        run.finish();
    }

    private void assertReserved() throws Exception {
        assertThat(stack.meter.read(VoltageDC5).error().orElseThrow()).contains("reserved for a calibration");
    }
}
