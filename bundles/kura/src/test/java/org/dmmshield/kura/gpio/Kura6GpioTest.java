package org.dmmshield.kura.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.simulator.SimulatedBoard;
import org.eclipse.kura.gpio.KuraGPIODirection;
import org.eclipse.kura.gpio.KuraGPIOMode;
import org.eclipse.kura.gpio.KuraGPIOPin;
import org.eclipse.kura.gpio.KuraGPIOTrigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Kura6GpioTest {
    private final SimulatedBoard board = SimulatedBoard.virtual();
    private final Kura6Service service = new Kura6Service();
    private final Kernel kernel = new Kernel();
    private Pins pins;

    @BeforeEach
    void wire(@TempDir Path state) throws ShieldException {
        KuraGpio gpio = new KuraGpio(board.pins().timeline(), kernel);
        pins = gpio.pins(Shield.named("bench", state), service.wire(board, 2010));
        gpio.setService(service);
    }

    @ParameterizedTest
    @CsvSource({
        "OUTPUT, OUTPUT_PUSH_PULL, NONE",
        "OUTPUT, OUTPUT_OPEN_DRAIN, NONE",
        "INPUT, INPUT_PULL_UP, NONE",
        "INPUT, INPUT_PULL_DOWN, BOTH_EDGES"
    })
    void anotherComponentsPinStaysOpen(KuraGPIODirection direction, KuraGPIOMode mode, KuraGPIOTrigger trigger)
            throws Exception {
        KuraGPIOPin theirs = service.getPinByTerminal(2017, direction, mode, trigger);
        theirs.open();
        service.calls.clear();

        assertThatThrownBy(pins::open).hasMessageContaining("gpiochip2:17 is in use");

        assertThat(theirs.isOpen()).isTrue();
        assertThat(service.calls).isEmpty();
        theirs.close();
        pins.open();
        assertThat(service.openTerminals()).hasSize(8);
    }

    @Test
    void freeLinesAreGivenBackAndOpenedThroughKura() throws Exception {
        pins.open();

        assertThat(service.openTerminals()).hasSize(8);
        assertThat(kernel.holding).isFalse();
        assertThat(board.violations()).isEmpty();
    }

    @Test
    void noPinIsAskedForIfTheKernelCannotBe() {
        kernel.reachable = false;

        assertThatThrownBy(pins::open).hasMessageContaining("Permission denied");

        assertThat(service.openTerminals()).isEmpty();
    }

    /** As in Kura 6, asking without a direction is asking for an input with a pull-up. */
    private static final class Kura6Service extends WiredService {
        @Override
        public KuraGPIOPin getPinByTerminal(int terminal) {
            return getPinByTerminal(
                    terminal, KuraGPIODirection.INPUT, KuraGPIOMode.INPUT_PULL_UP, KuraGPIOTrigger.NONE);
        }

        public List<Object> getAvailablePinDescriptions() {
            return List.of();
        }
    }

    /** Has the chip gpiochip2, and refuses a line that Kura has open. */
    private final class Kernel implements Gpio, Pins, OpenPins {
        boolean reachable = true;
        boolean holding;
        private Shield shield;
        private Map<Line, GpioPin> asked;

        @Override
        public Pins pins(Shield owner, Map<Line, Integer> numbers) {
            throw new AssertionError("A terminal is no BCM number.");
        }

        @Override
        public Pins pinsAt(Shield owner, Map<Line, GpioPin> lines) {
            shield = owner;
            asked = lines;
            return this;
        }

        @Override
        public Shield shield() {
            return shield;
        }

        @Override
        public Timeline timeline() {
            return board.pins().timeline();
        }

        @Override
        public OpenPins open() throws ShieldException {
            if (!reachable) {
                throw new ShieldException("Permission denied.");
            }
            for (int terminal : service.openTerminals()) {
                GpioPin line = new GpioPin.OnChip("gpiochip2", terminal - 2000);
                if (asked.containsValue(line)) {
                    throw new ShieldException(line + " is in use.");
                }
            }
            holding = true;
            return this;
        }

        @Override
        public void write(Line line, boolean high) {
            throw new AssertionError("The shield is driven through Kura.");
        }

        @Override
        public boolean read() {
            throw new AssertionError("The shield is read through Kura.");
        }

        @Override
        public void close() {
            holding = false;
        }
    }
}
