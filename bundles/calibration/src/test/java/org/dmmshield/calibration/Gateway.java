package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.calibration.files.Disk;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.simulator.TornWord;
import org.dmmshield.transport.PinBus;

/** A simulated board behind the real transport, and a gateway that can be restarted. */
final class Gateway implements AutoCloseable {
    static final Map<Scale, Coefficients> NEW_VOLTS = Map.of(Scale.VoltageDC5, new Coefficients(0.0123f, -0.00456f));

    final SimulatedBoard board;
    final Disk disk;
    EepromStore store;
    private PinBus bus;

    Gateway(String image, Path state, Disk disk) {
        this(Digilent.image(image), state, disk);
    }

    Gateway(byte[] image, Path state, Disk disk) {
        board = SimulatedBoard.virtual(Shield.named("sim", state), image);
        this.disk = disk;
        restart();
    }

    EepromStore restart() {
        if (bus != null) {
            bus.close();
        }
        board.plugIn();
        bus = new PinBus(board.pins());
        store = new EepromStore(bus, disk);
        return store;
    }

    SaveResult save(Map<Scale, Coefficients> changes, String note) throws Exception {
        store.apply(changes);
        return store.save(note, Progress.NONE);
    }

    /** Loses power in a word write of a save, and leaves the gateway off. */
    void tear(Map<Scale, Coefficients> changes, int afterWrites, TornWord torn) {
        board.cutPowerAfter(afterWrites, torn, () -> {
            throw new Power.Cut();
        });
        assertThatThrownBy(() -> save(changes, "torn")).isInstanceOf(Power.Cut.class);
    }

    long writes() {
        return board.counters().eepromWordWrites();
    }

    @Override
    public void close() {
        assertThat(board.violations()).isEmpty();
        assertThat(board.writesEnabled()).isFalse();
    }
}
