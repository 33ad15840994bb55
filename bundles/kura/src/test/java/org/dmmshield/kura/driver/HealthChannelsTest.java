package org.dmmshield.kura.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.type.DataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealthChannelsTest {
    private final ShieldDriver driver = new ShieldDriver(Duration.ZERO);
    private SimulatedBoard board;
    private EepromStore store;
    private ShieldMeter meter;

    @BeforeEach
    void start(@TempDir Path state) {
        board = SimulatedBoard.virtual(
                Shield.named("sim", state).withCalibrationDays(10), SimulatedBoard.newImage("SIM000000001"));
        store = new EepromStore(new PinBus(board.pins()));
        meter = ShieldMeter.start(store);
        driver.addMeter(meter);
        driver.configure(Map.of("shield", "sim"));
    }

    @AfterEach
    void stop() {
        driver.deactivate();
        meter.close();
    }

    /** Each channel is what it yields, its type, and perhaps its scale. A failure gives its message. */
    private List<Object> read(String... channels) {
        List<ChannelRecord> records = new ArrayList<>();
        for (String channel : channels) {
            String[] words = (channel + " VoltageDC5").split(" ");
            ChannelRecord record = ChannelRecord.createReadRecord("channel", DataType.valueOf(words[1]));
            record.setChannelConfig(Map.of("yields", words[0], "scale", words[2]));
            records.add(record);
        }
        driver.read(records);
        return records.stream()
                .<Object>map(record -> record.getValue() == null
                        ? record.getChannelStatus().getExceptionMessage()
                        : record.getValue().getValue())
                .toList();
    }

    @Test
    void theyTouchNoPinAndMakeNothingUp() {
        assertThat(read(
                        "FAULTY BOOLEAN",
                        "FAULT STRING",
                        "FAULTS INTEGER",
                        "RETRIES LONG",
                        "LOST_CONVERSIONS DOUBLE",
                        "DROPPED_READINGS LONG"))
                .containsExactly(false, "", 0, 0L, 0.0, 0L);
        assertThat(read(
                        "LAST_READING LONG",
                        "RELAY_OPERATIONS LONG",
                        "CHECK_TIME LONG",
                        "CALIBRATION_DATE LONG",
                        "CALIBRATION_VALIDITY LONG"))
                .allSatisfy(outcome -> assertThat(outcome).isInstanceOf(String.class));
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void theyTellOfAFaultThatTheSameReadMet() throws Exception {
        long good = meter.read(Scale.Resistance5k).time().toEpochMilli();
        board.unplug();

        assertThat(read("FAULTY BOOLEAN", "FAULTS LONG", "LAST_READING LONG", "STATUS STRING"))
                .containsExactly(true, 1L, good, "FAULT");
        meter.checker().selfTest();
        assertThat(read("CHECK_VERDICT STRING", "CHECK_VERDICT INTEGER", "RELAY_OPERATIONS LONG"))
                .containsExactly("FAULTY", 2, store.bus().relayOperations());
    }

    @Test
    void datesAreThoseOfTheChannelsScale() throws Exception {
        Instant date = store.bus().timeline().now().minus(Duration.ofDays(11));
        store.applyRun(new CalibrationReport(
                date, Optional.empty(), Scale.VoltageDC5, Coefficients.NONE, new Coefficients(0.001f, 0), List.of()));
        store.save("", Progress.NONE);

        assertThat(read(
                        "STATUS STRING",
                        "CALIBRATION_VALIDITY INTEGER",
                        "CALIBRATION_DATE LONG",
                        "CALIBRATION_DUE LONG"))
                .containsExactly(
                        "OK",
                        2,
                        date.toEpochMilli(),
                        date.plus(Duration.ofDays(10)).toEpochMilli());
        assertThat(read("CALIBRATION_DATE LONG VoltageDCAuto").get(0))
                .asString()
                .endsWith("is unknown.");
    }

    @Test
    void anAbsentShieldIsNotHealthy() {
        driver.removeMeter(meter);

        assertThat(read("FAULTY BOOLEAN").get(0)).asString().startsWith("FAULT: ");
    }
}
