package org.dmmshield.kura.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.dmmshield.api.Jack;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.support.Quantity;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Signals;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A simulated shield, and what is on its probes. */
record SimulatedBoardPlan(Simulator simulator, Shield shield, Signal signal, Jack jack, List<Fault> faults)
        implements Board {
    private static final Logger LOG = LoggerFactory.getLogger(SimulatedBoardPlan.class);

    enum Input {
        VOLTAGE(Unit.VOLT, Jack.VOLT_OHM),
        RESISTANCE(Unit.OHM, Jack.VOLT_OHM),
        CURRENT_MA_JACK(Unit.AMPERE, Jack.MILLIAMP),
        CURRENT_A_JACK(Unit.AMPERE, Jack.AMP),
        OPEN(Unit.OHM, Jack.VOLT_OHM);

        private final Unit unit;
        private final Jack jack;

        Input(Unit unit, Jack jack) {
            this.unit = unit;
            this.jack = jack;
        }
    }

    static SimulatedBoardPlan from(Settings settings, Simulator simulator) {
        Input input = settings.choice("input", Input.VOLTAGE);
        Signal signal = input == Input.OPEN ? Signal.OPEN : signal(settings, input.unit);
        List<Fault> faults =
                settings.parsed("faults", SimulatedBoardPlan::faults).orElse(List.of());
        return new SimulatedBoardPlan(simulator, CommonSettings.shield(settings), signal, input.jack, faults);
    }

    @Override
    public Map<String, String> claims() {
        return Map.of();
    }

    @Override
    public Object identity() {
        return shield;
    }

    @Override
    public void adjust(Pins pins) {
        Simulation simulation = ((SimulatedPins) pins).simulation();
        simulation.mendWiring();
        faults.forEach(simulation::inject);
        simulation.useJack(jack);
        // Applying it again would restart a sine or ramp.
        if (!simulation.signal().equals(signal)) {
            simulation.apply(signal);
        }
    }

    @Override
    public Pins pins() throws ShieldException {
        Pins pins = new SimulatedPins(create());
        adjust(pins);
        return pins;
    }

    private Simulation create() throws ShieldException {
        // From the name, so that each shield is a board of its own, and the same one after a restart.
        String serial = "SIM"
                + UUID.nameUUIDFromBytes(shield.name().getBytes(UTF_8))
                        .toString()
                        .replace("-", "")
                        .substring(0, 9)
                        .toUpperCase(Locale.ROOT);
        Path eeprom = shield.stateDirectory().resolve("simulated").resolve(serial + ".bin");
        try {
            return simulator.create(shield, serial, Optional.of(eeprom), false);
        } catch (ShieldException e) {
            if (e.getCause() instanceof OverlappingFileLockException) {
                throw e;
            }
            LOG.warn(
                    "The simulated shield {} will forget its calibration when it stops. Setting state.directory: {}",
                    shield.name(),
                    Texts.oneLine(String.valueOf(e.getMessage())));
            return simulator.create(shield, serial, Optional.empty(), false);
        }
    }

    private static List<Fault> faults(String text) {
        return Pattern.compile("(?<!,)[\\s;]+")
                .splitAsStream(text)
                .map(Fault::parse)
                .toList();
    }

    private static Signal signal(Settings settings, Unit unit) {
        if (settings.text("level").filter(Signals::hasRipple).isPresent()) {
            return settings.parsed("level", text -> ripple(text, unit)).orElseThrow();
        }
        List<Signal.Shape> shapes = List.of(Signal.Shape.CONSTANT, Signal.Shape.SINE, Signal.Shape.RAMP);
        return new Signal(
                settings.parsed("shape", text -> Settings.oneOf(text, shapes)).orElse(Signal.Shape.CONSTANT),
                unit,
                settings.parsed("level", text -> Quantity.parse(text, unit)).orElse(3.3),
                settings.parsed("amplitude", text -> Quantity.parse(text, unit)).orElse(1.0),
                Duration.ofSeconds(settings.integer("period.seconds", 1, 86_400, 60)));
    }

    private static Signal ripple(String text, Unit unit) {
        Signal signal = Signals.parse(text, Optional.of(unit));
        if (signal.unit() != unit) {
            throw new IllegalArgumentException(Texts.quote(text) + " is not in " + unit.symbol() + ".");
        }
        return signal;
    }
}
