package org.dmmshield.kura.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;
import org.junit.jupiter.api.Test;

class GpioBoardTest {
    /** Knows the lines of a Raspberry Pi by their names. */
    private final Gpio gpio = new Gpio() {
        @Override
        public Pins pins(Shield shield, Map<Line, Integer> numbers) {
            throw new AssertionError();
        }

        @Override
        public GpioPin canonical(GpioPin pin) {
            return GpioPin.parse(pin.toString().replace("GPIO", ""));
        }
    };

    @Test
    void aStoredIntegerAndItsTextAreTheSameBoard() {
        GpioBoard stored = board(Map.of("pin.clk", 12));

        assertThat(stored.wiring()).containsEntry(Line.CLK, new GpioPin.Numbered(12));
        assertThat(board(Map.of("pin.clk", "12")).identity()).isEqualTo(stored.identity());
    }

    @Test
    void linesAreClaimedUnderOneSpelling() {
        GpioBoard board = board(Map.of("pin.clk", "GPIO12", "pin.do", "gpiochip1:3"));

        assertThat(board.wiring()).containsEntry(Line.CLK, new GpioPin.Named("GPIO12"));
        assertThat(board.claims())
                .containsEntry("pin.clk", "GPIO 12")
                .containsEntry("pin.do", "GPIO \"gpiochip1:3\"")
                .containsEntry("pin.rli", "GPIO 17");
    }

    @Test
    void twoSpellingsOfOneLineClash() {
        assertThatThrownBy(board(Map.of("pin.clk", "GPIO17"))::claims)
                .hasMessage("Setting pin.clk: GPIO 17 is also given as pin.rli.");
    }

    @Test
    void kurasServiceTakesOnlyNumbers() {
        assertThatThrownBy(() -> board(Map.of("gpio.access", "KURA", "pin.clk", "gpiochip0:4")))
                .hasMessageStartingWith("Setting pin.clk: \"gpiochip0:4\" is not a whole number");
    }

    private GpioBoard board(Map<String, ?> values) {
        Map<String, Object> settings = new HashMap<>(values);
        settings.put("enabled", true);
        return GpioBoard.from(new Settings(settings), gpio, gpio);
    }
}
