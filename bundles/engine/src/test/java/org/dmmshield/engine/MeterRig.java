package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;

/** A meter on a simulated board in virtual time, joined through the real transport and store. */
final class MeterRig implements AutoCloseable {
    final SimulatedBoard board;
    final PinBus bus;
    final EepromStore store;
    final ShieldMeter meter;

    MeterRig() {
        this(SimulatedBoard.virtual());
    }

    MeterRig(String image) {
        this(SimulatedBoard.virtual(Digilent.image(image)));
    }

    MeterRig(SimulatedBoard board) {
        this.board = board;
        bus = new PinBus(board.pins());
        store = new EepromStore(bus);
        meter = ShieldMeter.start(store);
    }

    void apply(double value, Scale scale) {
        board.useJack(scale.jack());
        board.apply(Signal.constant(value, scale.unit()));
    }

    double value(Scale scale) throws InterruptedException {
        Reading reading = meter.read(scale);
        return reading.value().orElseThrow(() -> new AssertionError(reading));
    }

    long nanos() {
        return bus.timeline().nanos();
    }

    void after(long millis, Runnable event) {
        board.at(nanos() + TimeUnit.MILLISECONDS.toNanos(millis), event);
    }

    void idle(Duration duration) throws InterruptedException {
        bus.timeline().sleep(duration.toNanos());
    }

    static List<Reading> take(ReadingStream stream, int count) throws InterruptedException {
        List<Reading> readings = new ArrayList<>();
        while (readings.size() < count) {
            readings.add(stream.next().orElseThrow());
        }
        return readings;
    }

    @Override
    public void close() {
        meter.close();
        bus.close();
        assertThat(board.violations()).isEmpty();
        assertThat(board.counters().eepromWordWrites()).isZero();
    }
}
