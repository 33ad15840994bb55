package org.dmmshield.standalone.shield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PinOptionsTest {
    @ParameterizedTest
    @CsvSource({
        "--pin-rli, RLI",
        "--pin-rlu, RLU",
        "--pin-rld, RLD",
        "--pin-cs-eeprom, CS_EEPROM",
        "--pin-cs-dmm, CS_DMM",
        "--pin-do, DO",
        "--pin-di, DI",
        "--pin-clk, CLK"
    })
    void eachOptionMovesItsOwnLineAlone(String option, Line moved) {
        Map<Line, GpioPin> pins =
                CommandLine.populateCommand(new PinOptions(), option, "12").pins();

        assertThat(pins)
                .hasSize(8)
                .allSatisfy((line, pin) ->
                        assertThat(pin).isEqualTo(new GpioPin.Numbered(line == moved ? 12 : line.defaultGpio())));
    }

    @Test
    void takesLinesOfAnyChipAndNames() {
        PinOptions options =
                CommandLine.populateCommand(new PinOptions(), "--pin-clk", "gpiochip2:40", "--pin-do", "PA7");

        assertThat(options.pins())
                .containsEntry(Line.CLK, new GpioPin.OnChip("gpiochip2", 40))
                .containsEntry(Line.DO, new GpioPin.Named("PA7"));
    }

    @Test
    void refusesWhatIsNoPinAndOnePinTwice() {
        assertThatThrownBy(CommandLine.populateCommand(new PinOptions(), "--pin-clk", "gpiochip2:")::pins)
                .hasMessageContainingAll("--pin-clk", "\"gpiochip2:\" is not a pin", "CHIP:LINE");
        assertThatThrownBy(CommandLine.populateCommand(new PinOptions(), "--pin-do", "a:1", "--pin-di", "a:01")::pins)
                .hasMessageContaining("--pin-do and --pin-di are both GPIO a:1");
    }
}
