package org.dmmshield.kura.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.gpio.KuraGPIODirection;
import org.eclipse.kura.gpio.KuraGPIOMode;
import org.eclipse.kura.gpio.KuraGPIOPin;
import org.eclipse.kura.gpio.KuraGPIOTrigger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KuraGpioTest {
    private final RecordedLog log = RecordedLog.open();
    private final SimulatedBoard board = SimulatedBoard.virtual();
    private final WiredService service = new WiredService();
    private final KuraGpio gpio = new KuraGpio(board.pins().timeline(), (shield, lines) -> {
        throw new AssertionError("Kura 5 needs no other way to the pins.");
    });
    private Map<Line, Integer> numbers;
    private Pins pins;

    @TempDir
    Path state;

    @BeforeEach
    void wire() throws ShieldException {
        numbers = service.wire(board, 400);
        pins = gpio.pins(Shield.named("bench", state), numbers);
        gpio.setService(service);
    }

    @AfterEach
    void noRuleOfTheBusWasBroken() {
        log.close();
        assertThat(board.violations()).isEmpty();
        assertThat(board.counters().eepromWordWrites()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 3.3", "Resistance5k, 4700", "CurrentDC5m, 0.002", "VoltageAC5, 2"})
    void takesCalibratedReadings(Scale scale, double value) throws Exception {
        board.useJack(scale.jack());
        board.apply(Signal.constant(value, scale.unit()));
        try (PinBus bus = new PinBus(pins);
                ShieldMeter meter = ShieldMeter.start(new EepromStore(bus))) {
            Reading reading = meter.read(scale);

            assertThat(reading.value().orElseThrow()).isCloseTo(value, within(value / 200));
            assertThat(reading.fields()).containsEntry("calibration", CalibrationSource.USER.name());
        }
    }

    @Test
    void theConverterIsSelectedOnlyForOneCallAndWithTheClockHeld() throws Exception {
        assertThat(service.calls).isEmpty();

        pins.open();

        assertThat(service.calls)
                .startsWith("open CS_EEPROM", "low CS_EEPROM", "open CLK", "low CLK", "open CS_DMM", "high CS_DMM");
        assertThat(service.openTerminals()).hasSize(8);
        assertIdle();
    }

    @Test
    void closingIdlesEveryLineBeforeItReleasesAny() throws Exception {
        OpenPins open = pins.open();
        open.write(Line.RLU, true);
        open.write(Line.CS_DMM, false);
        service.calls.clear();

        open.close();
        open.close();

        assertThat(service.calls)
                .hasSize(15)
                .startsWith("high CS_DMM", "low CS_EEPROM")
                .endsWith("close CS_EEPROM", "close CS_DMM");
        assertThat(service.calls.subList(7, 15)).allMatch(call -> call.startsWith("close"));
        assertReleased();
        assertThatThrownBy(open::read).hasMessageContaining("closed");
    }

    @Test
    void aPinThatFailsInClosingKeepsNoOtherFromIt() throws Exception {
        OpenPins open = pins.open();
        open.write(Line.RLD, true);
        failAt("low RLI", new IllegalStateException("gone"));

        open.close();

        assertReleased();
        assertThat(log.problems()).singleElement().asString().contains("Terminal 400 (RLI)", "gone");
    }

    @ParameterizedTest
    @EnumSource(Line.class)
    void aFailedOpenHoldsNothingAndCanBeRepeated(Line line) throws Exception {
        service.busy.add(numbers.get(line));

        assertThatThrownBy(pins::open)
                .isInstanceOf(ShieldException.class)
                .hasMessageContaining("(" + line + ") could not be opened");

        assertReleased();
        assertThat(service.calls).doesNotContain("close " + line);
        service.busy.clear();
        pins.open().close();
    }

    @Test
    void undeclaredFailuresBecomeMessages() {
        service.before = call -> {
            throw new UnsatisfiedLinkError("no dio");
        };
        assertThatThrownBy(pins::open).isInstanceOf(ShieldException.class).hasMessageContaining("no dio");

        failAt("low DI", new SecurityException("denied"));
        assertThatThrownBy(pins::open).isInstanceOf(ShieldException.class).hasMessageContaining("denied");
        assertReleased();
    }

    @Test
    void anUnknownTerminalIsFoundBeforeAnyPinIsTouched() {
        service.unknown.add(numbers.get(Line.CLK));

        assertThatThrownBy(pins::open).hasMessageStartingWith("Terminal 407 (CLK) is unknown");

        assertThat(service.calls).isEmpty();
    }

    @Test
    void aPinThatAnotherComponentHasOpenIsLeftAlone() throws Exception {
        KuraGPIOPin theirs = takeAsInput(Line.CLK);
        service.calls.clear();

        assertThatThrownBy(pins::open).hasMessageStartingWith("Terminal 407 (CLK) is open in another Kura component");

        assertThat(theirs.isOpen()).isTrue();
        assertThat(service.calls).isEmpty();
    }

    @Test
    void aRelayThatAnotherComponentTakesIsAFaultAndNotAReading() throws Exception {
        try (PinBus bus = new PinBus(pins);
                ShieldMeter meter = ShieldMeter.start(new EepromStore(bus))) {
            assertThat(meter.read(Scale.VoltageDC5).value()).isPresent();

            KuraGPIOPin theirs = takeAsInput(Line.RLU);

            assertThat(meter.read(Scale.VoltageDC5).fields().get("error"))
                    .asString()
                    .contains("Terminal 401 (RLU)", "another Kura component");
            assertThat(theirs.isOpen()).isTrue();
        }
    }

    @Test
    void theServicesAbsenceIsAFaultAndItsReturnARecovery() throws Exception {
        board.apply(Signal.constant(3.3, Scale.VoltageDC5.unit()));
        try (PinBus bus = new PinBus(pins);
                ShieldMeter meter = ShieldMeter.start(new EepromStore(bus))) {
            assertThat(meter.read(Scale.VoltageDC5).status()).isEqualTo(Status.OK);

            gpio.unsetService(service);
            assertThat(meter.read(Scale.VoltageDC5).status()).isEqualTo(Status.FAULT);
            assertThat(meter.read(Scale.VoltageDC5).fields().get("error"))
                    .asString()
                    .contains("Kura's GPIO service is not running");
            assertReleased();

            gpio.setService(service);
            assertThat(meter.read(Scale.VoltageDC5).value().orElseThrow()).isCloseTo(3.3, within(0.01));
        }
    }

    @Test
    void aReplacementServiceOutlivesItsPredecessorsDeparture() throws Exception {
        WiredService next = new WiredService();
        next.wire(SimulatedBoard.virtual(), 400);
        OpenPins old = pins.open();
        old.write(Line.RLU, true);

        gpio.setService(next);
        gpio.unsetService(service);
        pins.open();

        assertThatThrownBy(old::read).hasMessageContaining("closed");
        assertThat(next.openTerminals()).hasSize(8);
        awaitReleasing();
        assertReleased();
    }

    @Test
    void theServicesDepartureReleasesPinsThatNobodyIsUsing() throws Exception {
        pins.open().write(Line.RLU, true);

        gpio.unsetService(service);

        awaitReleasing();
        assertReleased();
    }

    @Test
    void aShieldThatIsStuckInOpeningHoldsUpNeitherAnotherNorTheServicesDeparture() throws Exception {
        Pins other = gpio.pins(Shield.named("other", state), service.wire(SimulatedBoard.virtual(), 500));
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        CompletableFuture<Void> freed = new CompletableFuture<>();
        service.before = call -> {
            if (stuck.complete(null)) {
                freed.join();
            }
        };
        CompletableFuture<Void> opening =
                CompletableFuture.runAsync(() -> assertThatThrownBy(pins::open).hasMessageContaining("closed"));
        stuck.join();

        assertThatThrownBy(pins::open).hasMessageContaining("is held by the shield \"bench\"");
        other.open().close();
        gpio.unsetService(service);

        freed.complete(null);
        opening.join();
        assertReleased();
    }

    private KuraGPIOPin takeAsInput(Line line) throws Exception {
        KuraGPIOPin pin = service.getPinByTerminal(
                numbers.get(line), KuraGPIODirection.INPUT, KuraGPIOMode.INPUT_PULL_UP, KuraGPIOTrigger.NONE);
        pin.open();
        return pin;
    }

    private void failAt(String failing, RuntimeException failure) {
        service.before = call -> {
            if (call.equals(failing)) {
                throw failure;
            }
        };
    }

    /** A departing service waits only a moment for its workers. */
    private static void awaitReleasing() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("DMM Shield releasing bench")) {
                thread.join();
            }
        }
    }

    private void assertReleased() {
        assertThat(service.openTerminals()).isEmpty();
        assertIdle();
    }

    private void assertIdle() {
        assertThat(Line.values())
                .filteredOn(line -> line != Line.DO)
                .allMatch(line -> board.level(line) == line.idleLevel(), "idle");
    }
}
