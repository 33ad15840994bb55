package org.dmmshield.kura.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.BoardSimulator;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Shields' forms that share one set of claims and one state folder. */
abstract class OnForms {
    final RecordedLog log = RecordedLog.open();
    Claims claims = new Claims();
    final List<Map<Line, Integer>> opened = new ArrayList<>();
    final Gpio gpio = (shield, numbers) -> {
        opened.add(numbers);
        return SimulatedBoard.virtual(shield, SimulatedBoard.newImage(Simulator.DEFAULT_SERIAL))
                .pins();
    };

    final List<Map<Line, Integer>> openedOnKura = new ArrayList<>();
    final Gpio kura = (shield, numbers) -> {
        openedOnKura.add(numbers);
        return SimulatedBoard.virtual().pins();
    };

    @TempDir
    Path state;

    @AfterEach
    void close() {
        log.close();
    }

    /** One instance of a form, with the pins that it offers. */
    final class Form implements ShieldSlot.Outlet {
        final ShieldSlot slot = new ShieldSlot(claims, this);
        final String component;
        Pins pins;

        Form(String component) {
            this.component = component;
        }

        Form gpio(Map<String, ?> values) {
            slot.configure(settings(values), settings -> GpioBoard.from(settings, gpio, kura));
            return this;
        }

        Form simulated(Map<String, ?> values) {
            slot.configure(settings(values), settings -> SimulatedBoardPlan.from(settings, new BoardSimulator()));
            return this;
        }

        Simulation simulation() {
            return ((SimulatedPins) pins).simulation();
        }

        String fault() {
            return ((UnusablePins) pins).reason();
        }

        private Map<String, Object> settings(Map<String, ?> values) {
            Map<String, Object> all = new HashMap<>(
                    Map.of("kura.service.pid", component, "enabled", true, "state.directory", state.toString()));
            all.putAll(values);
            // As after a restart of Kura, this differs from one instance to the next.
            all.put("service.pid", toString());
            return all;
        }

        @Override
        public void offer(Pins offered) {
            assertThat(pins).isNull();
            pins = offered;
        }

        @Override
        public void withdraw() {
            pins = null;
        }
    }

    List<Path> refusals() throws Exception {
        try (Stream<Path> files = Files.list(state.resolve("refused"))) {
            return files.toList();
        }
    }
}
