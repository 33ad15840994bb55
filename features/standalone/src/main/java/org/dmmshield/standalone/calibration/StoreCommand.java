package org.dmmshield.standalone.calibration;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.LocalUser;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** What the calibration commands share: a session with the shield, and refusals and faults as exit codes. */
abstract class StoreCommand implements Callable<Integer> {
    final Terminal terminal;

    @Mixin
    final ShieldOptions shield = new ShieldOptions();

    private final Set<String> warned = new HashSet<>();

    StoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the command's work, and returns the exit code. */
    abstract int run(Session session, CalibrationStore store)
            throws ShieldException, CalibrationException, InterruptedException;

    SimulatedInput bench() {
        return SimulatedInput.steady(Scale.VoltageDC5);
    }

    Session open() {
        return shield.open(terminal, bench());
    }

    @Override
    public Integer call() throws InterruptedException {
        try (Session session = open()) {
            return run(
                    session,
                    session.service(CalibrationStore.class).by(LocalUser.via("command line", terminal.environment())));
        } catch (CalibrationException e) {
            throw new BadInput(e.getMessage() + " Nothing was changed.");
        } catch (ShieldException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    /** Shows a long step on standard error, a line for each quarter. */
    Progress progress(String step) {
        return (done, total) -> {
            if (total > 8 && (done == 1 || 4 * done / total > 4 * (done - 1) / total)) {
                terminal.tell(step + ": " + done + " of " + total);
            }
        };
    }

    Progress writing() {
        return progress("Writing words");
    }

    int report(SaveResult result) {
        result.warnings().forEach(this::warn);
        terminal.print(
                result.words() == 0
                        ? "The board already holds this calibration, so nothing was written."
                        : "Saved " + result.scales() + (result.scales() == 1 ? " scale" : " scales") + ", with "
                                + result.words() + " words written.");
        warnIfForgetful();
        return ExitCode.OK;
    }

    /** Gives each warning once, though a save repeats what was said before it. */
    void warn(String warning) {
        if (warned.add(warning)) {
            terminal.complain("warning: " + warning);
        }
    }

    void warnIfForgetful() {
        if (shield.isForgetful()) {
            terminal.tell("This simulated shield forgets it at exit. Give --sim-eeprom FILE to keep it.");
        }
    }
}
