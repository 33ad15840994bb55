package org.dmmshield.kura.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_REFERENCE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.simulator.BoardSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.component.ComponentConstants;

class ShieldSlotTest extends OnForms {
    @Test
    void aShieldIsNamedAfterItsComponentUnlessItHasANameOfItsOwn() {
        assertThat(new Form("bench").simulated(Map.of()).pins.shield().name()).isEqualTo("bench");
        assertThat(new Form("other")
                        .simulated(Map.of("name", "rack"))
                        .pins
                        .shield()
                        .name())
                .isEqualTo("rack");
    }

    @Test
    void aGpioShieldGetsItsPinsAndClock() {
        Form form = new Form("bench").gpio(Map.of("pin.cs.eeprom", 12, "clock.half.period.us", "25"));

        assertThat(opened.get(0))
                .containsEntry(Line.CS_EEPROM, 12)
                .containsEntry(Line.CS_DMM, 5)
                .hasSize(8);
        assertThat(form.pins.shield().halfPeriod()).isEqualTo(Duration.ofNanos(25_000));
    }

    @ParameterizedTest
    @CsvSource({
        "enabled, false",
        "enabled, maybe",
        "pin.clk, -1",
        "pin.clk, 17",
        "pin.clk, 28",
        "gpio.access, SYSFS",
        "pin.do, 2.5",
        "pin.do, gpiochip0:",
        "clock.half.period.us, 0",
        "state.directory, here"
    })
    void aBadGpioSettingTouchesNoPinAndBecomesTheShieldsFault(String key, String value) {
        Form form = new Form("bench").gpio(Map.of(key, value));

        assertThatThrownBy(form.pins::open).hasMessageStartingWith("Setting " + key + ":");
        assertThat(opened).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "input, MAINS",
        "shape, OPEN",
        "level, 5 mA",
        "level, '1,000'",
        "level, 5mA+1mArms",
        "faults, stuck:DO",
        "amplitude, NaN",
        "period.seconds, 0",
        "functions, Volts"
    })
    void aBadSimulatorSettingBecomesTheShieldsFaultUntilItIsMended(String key, String value) {
        Form form = new Form("sim").simulated(Map.of(key, value));
        assertThat(form.fault()).startsWith("Setting " + key + ":");

        form.simulated(Map.of());

        assertThat(form.simulation().signal().level()).isEqualTo(3.3);
    }

    @Test
    void repeatedSettingsDoNotReopenTheHardware() {
        Form form = new Form("bench").gpio(Map.of()).gpio(Map.of());
        assertThat(opened).hasSize(1);

        form.gpio(Map.of("pin.clk", 12));

        assertThat(opened).hasSize(2);
    }

    @Test
    void aNewSignalReachesTheRunningSimulation() {
        Form form = new Form("sim").simulated(Map.of());
        Simulation running = form.simulation();

        form.simulated(Map.of(
                "input", "RESISTANCE", "shape", "RAMP", "level", "4,7 kΩ", "amplitude", "1k", "period.seconds", 5));

        assertThat(running.signal())
                .isEqualTo(new Signal(Signal.Shape.RAMP, Unit.OHM, 4700, 1000, Duration.ofSeconds(5)));
    }

    @Test
    void wiringFaultsAndALevelUnderAcComeAndGoWithTheSettings() throws Exception {
        Form form = new Form("sim").simulated(Map.of("faults", "swap:RLI, RLU stuck:DO=1", "level", "5V+20mVrms"));
        assertThat(form.simulation().signal()).isEqualTo(Signal.withRipple(5, 0.02, Unit.VOLT));

        try (OpenPins pins = form.simulation().pins().open()) {
            assertThat(pins.read()).isTrue();
            form.simulated(Map.of());
            assertThat(pins.read()).isFalse();
        }
    }

    @Test
    void aSimulatedShieldThatIsReplacedOrStoppedFreesItsFile() throws Exception {
        Form form = new Form("sim").simulated(Map.of());
        Simulation first = form.simulation();

        form.simulated(Map.of("level", "much")).simulated(Map.of());
        assertThat(form.simulation()).isNotSameAs(first);
        form.slot.deactivate(ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED);

        assertThat(new Form("sim").simulated(Map.of()).pins).isInstanceOf(SimulatedPins.class);
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void aSimulatedShieldWhoseFileIsInUseIsAFaultAndNotABoardThatForgets() throws Exception {
        Form form = new Form("sim").simulated(Map.of());
        Shield shield = form.pins.shield();
        form.slot.deactivate(ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED);
        Path file = state.resolve("simulated").toFile().listFiles()[0].toPath();
        Simulation other = new BoardSimulator().create(shield, Simulator.DEFAULT_SERIAL, Optional.of(file), true);

        assertThat(form.simulated(Map.of()).fault()).contains("in use");

        other.close();
        assertThat(form.simulated(Map.of()).pins).isInstanceOf(SimulatedPins.class);
    }

    @Test
    void aSimulatedShieldWorksWithoutAUsableStateFolder() throws Exception {
        Path file = Files.createFile(state.resolve("file"));

        Form form = new Form("sim").simulated(Map.of("state.directory", file.toString()));

        assertThat(form.pins).isInstanceOf(SimulatedPins.class);
        assertThat(log.problems()).singleElement().asString().contains("state.directory");
    }

    @Test
    void aSecondFormWithTheSameNameIsRefusedAndTheFirstKeepsWorking() {
        Form first = new Form("bench").gpio(Map.of());
        Pins pins = first.pins;

        Form second = new Form("other").simulated(Map.of("name", "bench"));

        assertThat(second.pins).isNull();
        assertThat(first.pins).isSameAs(pins);
        assertThat(log.problems())
                .singleElement()
                .asString()
                .contains("Setting name", "taken by the component \"bench\"");
    }

    @Test
    void aPinBelongsToOneFormUntilThatIsDeleted() {
        Form first = new Form("bench").gpio(Map.of());
        Form second = new Form("other").gpio(Map.of());
        assertThat(second.fault())
                .startsWith("Setting pin.rli: GPIO 17 was already taken by the component \"bench\". Choose another")
                .endsWith("until that one gives it up.");

        first.slot.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        second.gpio(Map.of("clock.half.period.us", 20, "name", "second"));

        assertThat(first.pins).isNull();
        assertThat(second.pins).isNotInstanceOf(UnusablePins.class);
    }

    @Test
    void kurasGpioTakesTerminalNumbersAndAChangeOfAccessReopens() {
        Form form = new Form("bench").gpio(Map.of("gpio.access", "KURA", "pin.clk", 463));
        assertThat(openedOnKura)
                .singleElement()
                .satisfies(numbers -> assertThat(numbers).containsEntry(Line.CLK, 463));
        assertThat(opened).isEmpty();

        form.gpio(Map.of("gpio.access", "KURA")).gpio(Map.of("gpio.access", "PI4J"));

        assertThat(opened).hasSize(1);
    }

    @Test
    void theFirstKeepsItsNameAndPinsWhenTheOthersStartBeforeItAfterARestart() {
        new Form("bench").gpio(Map.of());
        new Form("sim/../x").simulated(Map.of("name", "bench"));
        String fault = new Form("other").gpio(Map.of()).fault();

        claims = new Claims();
        Form sameName = new Form("sim/../x").simulated(Map.of("name", "bench"));
        Form samePins = new Form("other").gpio(Map.of()).gpio(Map.of("added.by.an.update", 1));
        Form first = new Form("bench").gpio(Map.of());

        assertThat(sameName.pins).isNull();
        assertThat(samePins.fault()).isEqualTo(fault);
        assertThat(first.pins).isNotNull().isNotInstanceOf(UnusablePins.class);
        assertThat(opened).hasSize(2);
    }

    @Test
    void aFormThatWaitsForABundleOrToBeMendedKeepsItsName() {
        new Form("away").gpio(Map.of()).slot.deactivate(DEACTIVATION_REASON_REFERENCE);
        Form broken = new Form("broken").simulated(Map.of()).simulated(Map.of("level", "much"));

        assertThat(new Form("a").simulated(Map.of("name", "away")).pins).isNull();
        assertThat(new Form("b").simulated(Map.of("name", "broken")).pins).isNull();
        assertThat(new Form("away").gpio(Map.of()).pins).isNotNull().isNotInstanceOf(UnusablePins.class);
        assertThat(broken.fault()).startsWith("Setting level:");
    }

    @Test
    void aRefusalEndsWithAChangeOfSettingsOrWithItsForm() throws Exception {
        new Form("bench").simulated(Map.of());
        Form changed = new Form("changed").simulated(Map.of("name", "bench", "level", "1"));
        Form moved = new Form("moved").simulated(Map.of("name", "bench"));
        Form deleted = new Form("deleted").simulated(Map.of("name", "bench"));
        assertThat(changed.simulated(Map.of("name", "bench", "level", "1")).pins)
                .isNull();
        assertThat(refusals()).hasSize(3);

        changed.simulated(Map.of("name", "free", "level", "2"));
        moved.simulated(Map.of("state.directory", state.resolve("elsewhere").toString()));
        deleted.slot.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);

        assertThat(changed.simulation().signal().level()).isEqualTo(2);
        assertThat(refusals()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "format=2\nkey=a\nthing=b\nholder=c", "format=1", "\\uZZ"})
    void aRefusalThatCannotBeReadStillStands(String content) throws Exception {
        new Form("bench").gpio(Map.of());
        new Form("sim").simulated(Map.of("name", "bench"));
        Path file = Files.writeString(refusals().get(0), content);

        claims = new Claims();

        assertThat(new Form("sim").simulated(Map.of("name", "bench")).pins).isNull();
        assertThat(log.problems()).last().asString().contains(file.toString(), "Delete that file");
    }

    @Test
    void aRefusalThatCannotBeRecordedIsStillARefusalAndSaysSo() throws Exception {
        Files.createFile(state.resolve("refused"));
        new Form("bench").gpio(Map.of());

        assertThat(new Form("other").gpio(Map.of()).fault()).contains("already taken");
        assertThat(log.problems()).singleElement().asString().contains("may take GPIO 17 after a restart");
    }
}
