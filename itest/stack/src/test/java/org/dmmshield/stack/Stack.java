package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.calibration.procedure.ShieldCalibrator;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.Meters;
import org.dmmshield.transport.PinBus;

/** A simulated board in virtual time, with everything that the bundles would put on it. */
final class Stack implements AutoCloseable {
    final SimulatedBoard board;
    final EepromStore store;
    final ShieldMeter meter;
    final Calibrator calibrator;

    Stack(Shield shield, byte[] image) {
        board = SimulatedBoard.virtual(shield, image);
        store = new EepromStore(new PinBus(board.pins()));
        meter = ShieldMeter.start(store);
        Meters meters = new Meters();
        meters.add(meter);
        calibrator = new ShieldCalibrator(store, meters);
    }

    void apply(double value, Scale scale) {
        board.useJack(scale.jack());
        board.apply(Signal.constant(value, scale.unit()));
    }

    Timeline timeline() {
        return store.bus().timeline();
    }

    @Override
    public void close() {
        meter.close();
        assertThat(board.violations()).isEmpty();
    }
}
