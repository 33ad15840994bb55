package org.dmmshield.api.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpioPinTest {
    @ParameterizedTest
    @ValueSource(strings = {"17", "+17", "017", " 17 "})
    void numbers(String text) {
        assertThat(GpioPin.parse(text)).isEqualTo(new GpioPin.Numbered(17)).hasToString("17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpiochip0", "pinctrl-rp1", "INT34C5:00", "1-0020"})
    void linesOfAChip(String chip) {
        assertThat(GpioPin.parse(chip + ":4"))
                .isEqualTo(new GpioPin.OnChip(chip, 4))
                .hasToString(chip + ":4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO17", "P8_12", "7J1 Header Pin3", "3V3_EN", "gpiochip1:NC"})
    void names(String name) {
        assertThat(GpioPin.parse(name)).isEqualTo(new GpioPin.Named(name)).hasToString(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "17.0", "1,2", "99999999999", ":4", "chip:", "chip:-1", "a\nb", "a\u001b:1"})
    void noPins(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GpioPin.parse(text))
                .withMessageContaining("CHIP:LINE");
    }

    @Test
    void aServiceThatKnowsOnlyNumbersGetsThoseAndRefusesTheRest() {
        List<Map<Line, Integer>> asked = new ArrayList<>();
        Gpio gpio = (shield, numbers) -> {
            asked.add(numbers);
            return null;
        };
        Shield shield = Shield.named("bench", Path.of("/state"));

        gpio.pinsAt(shield, Map.of(Line.CLK, GpioPin.parse("463")));

        assertThat(asked).containsExactly(Map.of(Line.CLK, 463));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> gpio.pinsAt(shield, Map.of(Line.CLK, GpioPin.parse("PA7"))))
                .withMessageContaining("a number for CLK");
    }
}
