package org.dmmshield.console;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.calibration.procedure.ShieldCalibrator;
import org.dmmshield.console.instrument.ConsoleShields;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.transport.PinBus;

/** A simulated shield in virtual time, with everything that the bundles would put on it, and a user at its console. */
final class Rig implements AutoCloseable {
    static final String NAME = "bench";
    static final String NO_NUMBER = "+9.91000000E+37";

    final ConsoleShields shields = new ConsoleShields(Duration.ZERO);
    final ShieldConsoles consoles = new ShieldConsoles(shields, "1.2.3");
    final SimulatedBoard board;
    final EepromStore store;
    final ShieldMeter meter;
    final StringBuffer output = new StringBuffer();
    final Conversation conversation = consoles.trusted(NAME, output::append, error -> {});

    /** On a board whose calibration suits its simulated errors. */
    Rig(Path state) {
        this(Shield.named(NAME, state), SimulatedBoard.newImage("SIM000000001"));
    }

    Rig(Path state, String image) {
        this(Shield.named(NAME, state), Digilent.image(image));
    }

    Rig(Shield shield, byte[] image) {
        board = SimulatedBoard.virtual(shield, image);
        store = new EepromStore(new PinBus(board.pins()));
        meter = ShieldMeter.start(store);
        shields.meters().add(meter);
        shields.services().add(CalibrationStore.class, NAME, store);
        shields.services().add(Calibrator.class, NAME, new ShieldCalibrator(store, shields.meters()));
        shields.services().add(Checker.class, NAME, meter.checker());
        shields.services().add(Simulation.class, NAME, board);
    }

    /** Sends lines, and returns all that was answered. */
    String raw(String... lines) {
        output.setLength(0);
        try {
            for (String line : lines) {
                conversation.execute(line);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        return output.toString();
    }

    /** The same, without echoes and the last line end. */
    String ask(String... lines) {
        return raw(lines)
                .lines()
                .filter(line -> !line.startsWith("Received command: "))
                .collect(Collectors.joining("\n"));
    }

    double number(String... lines) {
        return Double.parseDouble(ask(lines));
    }

    /** Empties the error queue, and returns its numbers. */
    List<Integer> errors() {
        return Stream.generate(() -> Integer.valueOf(ask("SYST:ERR?").split(",")[0]))
                .takeWhile(number -> number != 0)
                .toList();
    }

    /** Returns whether somebody else gets a reading. */
    boolean meterIsFree() {
        try {
            return meter.read(Scale.VoltageDC5).status() != Status.FAULT;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits on a condition; the test's time-out turns a hang into a failure. */
    static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            new SystemTimeline().sleep(1_000_000);
        }
    }

    static boolean runs(String threadName) {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().contains(threadName));
    }

    @Override
    public void close() {
        conversation.close();
        consoles.close();
        meter.close();
    }
}
