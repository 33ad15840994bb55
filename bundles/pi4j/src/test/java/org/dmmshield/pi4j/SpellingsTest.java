package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest extends OnFakeKernel {
    private final FakeChip expander = new FakeChip("gpiochip1", "INT34C5:00", 40);

    @BeforeEach
    void addChipsAndNames() throws Exception {
        device("gpiochip1", expander);
        device("gpiochip4", chip);
        chip.lineNames.putAll(Map.of(12, "GPIO12", 17, "GPIO17", 40, "NC"));
        expander.lineNames.putAll(Map.of(3, "NC", 17, "user:out"));
    }

    @ParameterizedTest
    @CsvSource({
        "12, 12, 12",
        "gpiochip0:12, 12, 12",
        "pinctrl-bcm2711:12, 12, 12",
        "gpiochip4:12, 12, 12",
        "/dev/gpiochip4:12, 12, 12",
        "GPIO12, 12, 12",
        "gpiochip0:44, 44, 44",
        "gpiochip1:17, gpiochip1:17, INT34C5:00:17",
        "INT34C5:00:17, gpiochip1:17, INT34C5:00:17",
        "user:out, gpiochip1:17, INT34C5:00:17",
        "gpiochip1:NC, gpiochip1:3, INT34C5:00:3"
    })
    void eachSpellingFindsItsLine(String spelling, String line, String canonical) throws Exception {
        assertThat(header.canonical(GpioPin.parse(spelling))).isEqualTo(GpioPin.parse(canonical));
        assertThat(kernel.events).isEmpty();

        try (OpenPins open = withClock(spelling).open()) {
            open.write(Line.CLK, true);
            assertThat(kernel.events).last().isEqualTo(line + " = 1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gpiochip7:1  | is on a chip that was not found. The chips are gpiochip0 [pinctrl-bcm2711], gpiochip1 [INT34C5:00].
            gpiochip1:40 | does not exist: gpiochip1 [INT34C5:00] has the lines 0 to 39.
            gpio12       | is not the name of a line.
            NC           | is the name of 2 lines, such as gpiochip0:40 and gpiochip1:3.
            """)
    void aPinThatIsNotOneLine(String spelling, String cause) {
        assertThat(refusal(withClock(spelling))).startsWith("GPIO \"" + spelling + "\" (CLK) " + cause);
        assertThat(header.canonical(GpioPin.parse(spelling))).hasToString(spelling);
        assertThat(kernel.events).isEmpty();
    }

    @Test
    void aLabelOfTwoChipsMeansNeither() throws Exception {
        device("gpiochip2", new FakeChip("gpiochip2", expander.label, 8));
        assertThat(refusal(withClock("INT34C5:00:1"))).contains("could be on gpiochip1", "gpiochip2");
        assertThat(header.canonical(GpioPin.parse("gpiochip2:1"))).hasToString("gpiochip2:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpiochip0:17", "gpiochip4:17", "pinctrl-bcm2711:17", "GPIO17"})
    void twoSpellingsOfOneLineClash(String spelling) throws Exception {
        assertThat(refusal(withClock(spelling))).contains("(CLK) is also set for RLI");
        assertThat(kernel.events).isEmpty();

        Map<Line, GpioPin> pins = Wirings.each(line -> new GpioPin.OnChip("gpiochip1", line.ordinal()));
        pins.put(Line.DI, GpioPin.parse(spelling));
        OpenPins first = usual().open();
        assertThat(refusal(header.pinsAt(Shield.named("rack", directory), pins)))
                .contains("(DI) is held by the shield \"bench\"");
        first.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"})
    void aBcmNumberFindsThePisChipUnderAnyNumber(String label) throws Exception {
        chip.label = "gpio-brcmstb@107d508500";
        expander.label = label;
        usual().open().close();
        assertThat(kernel.events).first().isEqualTo("output gpiochip1:5 = 1, pull up");
    }

    @Test
    void anotherBoardTakesLinesButNoBcmNumbers() throws Exception {
        chip.label = "1c20800.pinctrl";
        assertThat(refusal(usual())).contains("GPIO 17 (RLI) is a BCM number", "1c20800.pinctrl", "CHIP:LINE");
        assertThat(kernel.events).isEmpty();

        header.pinsAt(
                        Shield.named("bench", directory),
                        Wirings.each(line -> new GpioPin.OnChip(chip.label, line.defaultGpio())))
                .open()
                .close();
        assertThat(kernel.events).contains("input 23, pull down");
    }

    private Pins withClock(String spelling) {
        Map<Line, GpioPin> pins = Wirings.each(line -> new GpioPin.Numbered(line.defaultGpio()));
        pins.put(Line.CLK, GpioPin.parse(spelling));
        return header.pinsAt(Shield.named("bench", directory), pins);
    }
}
