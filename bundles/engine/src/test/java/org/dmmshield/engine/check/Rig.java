package org.dmmshield.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.Assumption;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;

/** A checker on a simulated board in virtual time. Closing it asserts that the EEPROM was never open to a write. */
final class Rig implements AutoCloseable {
    final SimulatedBoard board;
    final ShieldMeter meter;
    final Checker checker;
    final PinBus bus;
    private final byte[] image;

    Rig(Path state) {
        this(Shield.named("sim", state), SimulatedBoard.newImage("SIM000000001"));
    }

    Rig(Shield shield, byte[] image) {
        this(shield, image, pins -> pins);
    }

    Rig(Shield shield, byte[] image, UnaryOperator<Pins> between) {
        this.image = image;
        board = SimulatedBoard.virtual(shield, image);
        bus = new PinBus(between.apply(board.pins()));
        meter = ShieldMeter.start(new EepromStore(bus));
        checker = meter.checker();
    }

    /** Takes every step, with the probes moved as asked. */
    CheckReport check() throws ShieldException, InterruptedException {
        try (CheckRun run = checker.start()) {
            for (Optional<Step> next = run.next(); next.isPresent(); next = run.next()) {
                follow(run, next.get());
            }
            return run.report();
        }
    }

    StepResult follow(CheckRun run, Step step) throws ShieldException, InterruptedException {
        run.connect(step, board);
        return run.take(step, Progress.NONE);
    }

    static StepResult result(CheckReport report, Step step) {
        return report.steps().stream()
                .filter(result -> result.step() == step)
                .findFirst()
                .orElseThrow();
    }

    static Assumption assumption(CheckReport report, Assumption.Subject subject) {
        return report.assumptions().stream()
                .filter(assumption -> assumption.subject() == subject)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        meter.close();
        bus.close();
        assertThat(board.writeEnables()).isZero();
        assertThat(board.eepromImage()).isEqualTo(image);
    }
}
