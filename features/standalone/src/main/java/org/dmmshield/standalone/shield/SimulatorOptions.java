package org.dmmshield.standalone.shield;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.runtime.SimulationReport;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import picocli.CommandLine.Option;

/** The options of a simulated shield. */
final class SimulatorOptions {
    private static final int AD1_BITS = 24;
    private static final int RMS_BITS = 40;

    @Option(
            names = "--sim-input",
            paramLabel = "VALUE",
            description = "What is on the probes: 3.3V, 4.7kOhm, 120mA, open. An RMS value on AC scales;"
                    + " 5V+20mVrms is a DC level with AC on top, and 4.2V..2.8V/5h a ramp that then starts again.")
    private Optional<String> input = Optional.empty();

    @Option(
            names = "--sim-fault",
            paramLabel = "FAULT",
            description = "Spoil the wiring: stuck:WIRE=0, stuck:WIRE=1, swap:WIRE,WIRE, no-5v, or noise:RATE for bit"
                    + " errors on DO. Repeatable.")
    private List<String> faults = new ArrayList<>();

    @Option(names = "--sim-counts", paramLabel = "N", description = "Pin the converter's result, AD1 or RMS, to N.")
    private Optional<Long> counts = Optional.empty();

    @Option(
            names = "--sim-eeprom",
            paramLabel = "FILE",
            description = "A 512-byte image as the EEPROM. A missing file is created as a new board.")
    private Optional<Path> eeprom = Optional.empty();

    @Option(names = "--sim-fast", description = "Use virtual time: do not wait for conversions.")
    private boolean fast;

    @Option(
            names = "--sim-report",
            paramLabel = "FILE",
            description = "At exit, write the simulator's own counts as JSON.")
    private Optional<Path> report = Optional.empty();

    @Option(
            names = "--sim-cut-after",
            paramLabel = "N",
            description = "After N word writes, lose power in the next: the process halts at once.")
    private Optional<Integer> cutAfter = Optional.empty();

    /** Returns whether the simulated EEPROM outlasts the run. */
    boolean keepsMemory() {
        return eeprom.isPresent();
    }

    /** Checks the options, and touches no file. */
    Session.Board board(SimulatedInput bench) {
        if (input.isPresent() && counts.isPresent()) {
            throw new BadInput("--sim-input and --sim-counts both set the result. Give only one.");
        }
        Signal signal =
                BadInput.check("--sim-input", () -> input.map(bench::parse).orElse(bench.usualSignal()));
        if (cutAfter.orElse(0) < 0) {
            throw new BadInput("--sim-cut-after", "It takes 0 or more, not " + cutAfter.orElse(0) + ".");
        }
        List<Fault> wiring = BadInput.check(
                "--sim-fault", () -> faults.stream().map(Fault::parse).toList());
        counts.ifPresent(number -> requireFit(number, bench));
        return (session, shield) -> {
            Simulation simulation = create(session.service(Simulator.class), shield);
            wiring.forEach(simulation::inject);
            simulation.useJack(bench.scale().jack());
            simulation.apply(signal);
            counts.ifPresent(simulation::pinCounts);
            if (report.isPresent()) {
                refuseEepromAsReport(report.get());
                session.atClose(SimulationReport.open(report.get(), simulation));
            }
            cutAfter.ifPresent(writes -> simulation.cutPowerAfter(writes, session::losePower));
            session.register(Simulation.class, simulation, shield);
            return simulation.pins();
        };
    }

    private static void requireFit(long number, SimulatedInput bench) {
        long limit = 1L << ((bench.anyScale() || bench.scale().function().isAc() ? RMS_BITS : AD1_BITS) - 1);
        if (number < -limit || number >= limit) {
            throw new BadInput(
                    "--sim-counts",
                    (bench.anyScale() ? "The" : "On " + bench.scale() + " the") + " converter's result is " + -limit
                            + " to " + (limit - 1) + ".");
        }
    }

    private Simulation create(Simulator simulator, Shield shield) {
        try {
            return simulator.create(shield, Simulator.DEFAULT_SERIAL, eeprom, fast);
        } catch (ShieldException e) {
            throw new BadInput("--sim-eeprom", String.valueOf(e.getMessage()));
        }
    }

    private void refuseEepromAsReport(Path file) {
        try {
            if (eeprom.isPresent() && Files.exists(file) && Files.isSameFile(file, eeprom.get())) {
                throw new BadInput("--sim-report", "It would overwrite the file of --sim-eeprom.");
            }
        } catch (IOException e) {
            throw new Failure("Cannot tell the report's file from the EEPROM's", e);
        }
    }
}
