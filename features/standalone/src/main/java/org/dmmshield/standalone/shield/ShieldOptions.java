package org.dmmshield.standalone.shield;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Quantity;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes: which shield, and how it is reached. */
public final class ShieldOptions {
    /** The choices of {@code --shield}. */
    public enum Kind {
        SIMULATED,
        GPIO;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    @Option(
            names = "--shield",
            paramLabel = "KIND",
            description = "simulated (default), or gpio for a real shield on this computer's pins.")
    private Kind kind = Kind.SIMULATED;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The shield's name in each reading; default: its kind.")
    private Optional<String> name = Optional.empty();

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description =
                    "For calibration journals and backups; default: dmmshield in $XDG_STATE_HOME or ~/.local/state.")
    private Optional<Path> state = Optional.empty();

    @Option(
            names = "--half-period",
            paramLabel = "MICROS",
            description = "Half a period of the bus clock, 1 to 100 microseconds; default 10.")
    private Optional<Integer> halfPeriodMicros = Optional.empty();

    @Option(
            names = "--lead-resistance",
            paramLabel = "OHMS",
            description = "Of the shorted leads, when ohms are calibrated; default 0.05.")
    private Optional<String> leadResistance = Optional.empty();

    @Option(
            names = "--calibration-interval",
            paramLabel = "DAYS",
            description = "Warn when a scale in use was calibrated longer ago; default 0, for never.")
    private int calibrationDays;

    @Option(
            names = "--functions",
            paramLabel = "LIST",
            description = "Refuse all functions but these, such as VoltageDC,VoltageAC; default all.")
    private String functions = "all";

    @Mixin
    private final SimulatorOptions simulator = new SimulatorOptions();

    @Mixin
    private final PinOptions pins = new PinOptions();

    public String name() {
        return name.orElse(kind.toString());
    }

    public boolean isSimulated() {
        return kind == Kind.SIMULATED;
    }

    /** Returns whether the shield's EEPROM is gone at exit. */
    public boolean isForgetful() {
        return isSimulated() && !simulator.keepsMemory();
    }

    /** Checks the options, and starts the shield. The bench applies to a simulated one. */
    public Session open(Terminal terminal, SimulatedInput bench) {
        if (isSimulated()) {
            refuse("--pin-", "is for a real shield. Add --shield gpio, or leave it out.");
        } else {
            refuse("--sim-", "is for the simulated shield, and cannot go with --shield gpio.");
        }
        Session.Board board = isSimulated() ? simulator.board(bench) : pins.board();
        return Session.open(terminal, scratch -> shield(stateDirectory(terminal.environment(), scratch)), board);
    }

    /**
     * Starts the bundles for work on the lasting state directory alone, and claims no pin. Their shield is a simulated
     * one in virtual time, which is not even read unless a command asks for it.
     */
    public Session openWithoutBoard(Terminal terminal) {
        return Session.open(
                terminal, scratch -> shield(lastingStateDirectory(terminal.environment())), (session, shield) -> {
                    try {
                        return session.service(Simulator.class)
                                .create(shield, Simulator.DEFAULT_SERIAL, Optional.empty(), true)
                                .pins();
                    } catch (ShieldException e) {
                        throw new Failure("Cannot start", e);
                    }
                });
    }

    private void refuse(String prefix, String reason) {
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            if (option.longestName().startsWith(prefix)) {
                throw new BadInput(option.longestName() + " " + reason);
            }
        }
    }

    private Shield shield(Path stateDirectory) {
        Shield named = BadInput.check("--name", () -> Shield.named(name(), stateDirectory));
        Duration halfPeriod = halfPeriodMicros
                .map(micros -> Duration.of(micros, ChronoUnit.MICROS))
                .orElse(Shield.DEFAULT_HALF_PERIOD);
        Shield clocked = BadInput.check("--half-period", () -> named.withHalfPeriod(halfPeriod));
        Shield dated = BadInput.check("--calibration-interval", () -> clocked.withCalibrationDays(calibrationDays));
        Shield wired = BadInput.check("--functions", () -> dated.withFunctions(MeasuringKeys.functions(functions)));
        return BadInput.check(
                "--lead-resistance",
                () -> leadResistance
                        .map(text -> wired.withLeadResistance(Quantity.parse(text, Unit.OHM)))
                        .orElse(wired));
    }

    private Path stateDirectory(Map<String, String> environment, Path scratch) {
        // A journal must not outlive the memory that it describes.
        return state.isEmpty() && isForgetful() ? scratch.resolve("state") : lastingStateDirectory(environment);
    }

    private Path lastingStateDirectory(Map<String, String> environment) {
        if (state.isPresent()) {
            if (state.get().toString().isEmpty() || (Files.exists(state.get()) && !Files.isDirectory(state.get()))) {
                throw new BadInput("--state", Texts.quote(state.get().toString()) + " is not a directory.");
            }
            return state.get().toAbsolutePath();
        }
        Path home = absolute(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
        return absolute(environment, "XDG_STATE_HOME")
                .orElse(home.resolve(".local/state"))
                .resolve("dmmshield");
    }

    private static Optional<Path> absolute(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
