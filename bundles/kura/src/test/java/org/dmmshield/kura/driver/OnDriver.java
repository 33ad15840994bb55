package org.dmmshield.kura.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.type.DataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A driver on a simulated shield in virtual time. */
abstract class OnDriver {
    final RecordedLog log = RecordedLog.open();
    final ShieldDriver driver = new ShieldDriver(Duration.ZERO);
    SimulatedBoard board;
    ShieldMeter meter;

    @BeforeEach
    void start() {
        plugIn(SimulatedBoard.virtual());
        driver.configure(Map.of("shield", "sim"));
    }

    @AfterEach
    void stop() {
        driver.deactivate();
        meter.close();
        log.close();
        assertThat(board.violations()).isEmpty();
    }

    void plugIn(SimulatedBoard next) {
        if (meter != null) {
            driver.removeMeter(meter);
            meter.close();
        }
        board = next;
        board.apply(Signal.constant(3.3, Unit.VOLT));
        meter = ShieldMeter.start(new EepromStore(new PinBus(board.pins())));
        driver.addMeter(meter);
    }

    /** Kura passes every setting as a string. */
    static Map<String, Object> config(String settings) {
        Map<String, Object> config =
                new HashMap<>(Map.of("+name", "volts", "+value.type", "DOUBLE", "scale", "VoltageDC5"));
        Arrays.stream(settings.split(" "))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> config.put(pair.split("=")[0], pair.split("=")[1]));
        return config;
    }

    static ChannelRecord channel(DataType type, String settings) {
        ChannelRecord record = ChannelRecord.createReadRecord("channel", type);
        record.setChannelConfig(config(settings));
        return record;
    }

    /** Returns the value, or the message of a failure. */
    static Object outcome(ChannelRecord record) {
        assertThat(record.getTimestamp()).isPositive();
        if (record.getChannelStatus().getChannelFlag() == ChannelFlag.FAILURE) {
            assertThat(record.getValue()).isNull();
            return "FAILURE " + record.getChannelStatus().getExceptionMessage();
        }
        assertThat(record.getValue().getType()).isEqualTo(record.getValueType());
        return record.getValue().getValue() instanceof byte[] bytes
                ? new String(bytes, UTF_8)
                : record.getValue().getValue();
    }

    List<Object> read(ChannelRecord... records) {
        driver.read(List.of(records));
        return Arrays.stream(records).map(OnDriver::outcome).toList();
    }
}
