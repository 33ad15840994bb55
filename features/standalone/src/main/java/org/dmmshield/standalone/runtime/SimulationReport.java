package org.dmmshield.standalone.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.standalone.output.Json;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;

/** The file of {@code --sim-report}: opened first, so that a bad path costs no run, and written when it is closed. */
public final class SimulationReport implements Closeable {
    private final OutputStream file;
    private final Simulation simulation;

    private SimulationReport(OutputStream file, Simulation simulation) {
        this.file = file;
        this.simulation = simulation;
    }

    public static SimulationReport open(Path path, Simulation simulation) {
        try {
            return new SimulationReport(new FileOutputStream(path.toFile()), simulation);
        } catch (IOException e) {
            throw new BadInput("--sim-report", "Cannot write " + e.getMessage() + ".");
        }
    }

    @Override
    public void close() {
        Simulation.Counters counters = simulation.counters();
        Map<String, Long> fields = new LinkedHashMap<>();
        fields.put("conversions", counters.conversions());
        fields.put("clocks", counters.clocks());
        fields.put("relay_operations", counters.relayOperations());
        fields.put("eeprom_word_writes", counters.eepromWordWrites());
        fields.put("violations", counters.violations());
        try (file) {
            file.write((Json.line(fields) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new Failure("Cannot write the simulator's report", e);
        }
    }
}
