package org.dmmshield.standalone.shield;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Option;

/** The options of a real shield: the pin of each line. */
final class PinOptions {
    private static final int LAST_HEADER_GPIO = 27;
    private static final String DEFAULT = "; default ${DEFAULT-VALUE}.";

    @Option(
            names = "--pin-rli",
            paramLabel = "PIN",
            description = "With gpio: relay RLI, on IO2" + DEFAULT
                    + " A PIN is a Raspberry Pi's BCM number, CHIP:LINE, or a line's name.")
    private String rli = usual(Line.RLI);

    @Option(names = "--pin-rlu", paramLabel = "PIN", description = "Relay RLU, on IO3" + DEFAULT)
    private String rlu = usual(Line.RLU);

    @Option(names = "--pin-rld", paramLabel = "PIN", description = "Relay RLD, on IO4" + DEFAULT)
    private String rld = usual(Line.RLD);

    @Option(names = "--pin-cs-eeprom", paramLabel = "PIN", description = "EEPROM select, on IO9" + DEFAULT)
    private String csEeprom = usual(Line.CS_EEPROM);

    @Option(names = "--pin-cs-dmm", paramLabel = "PIN", description = "Converter select, on IO10" + DEFAULT)
    private String csDmm = usual(Line.CS_DMM);

    @Option(names = "--pin-do", paramLabel = "PIN", description = "Data from the shield, on IO11" + DEFAULT)
    private String dataOut = usual(Line.DO);

    @Option(names = "--pin-di", paramLabel = "PIN", description = "Data to the shield, on IO12" + DEFAULT)
    private String dataIn = usual(Line.DI);

    @Option(names = "--pin-clk", paramLabel = "PIN", description = "Clock, on IO13" + DEFAULT)
    private String clock = usual(Line.CLK);

    /** Checks the options, and touches no pin. */
    Session.Board board() {
        Map<Line, GpioPin> pins = pins();
        return (session, shield) -> session.service(Gpio.class).pinsAt(shield, pins);
    }

    /** Two spellings of one line pass here, and are refused when the pins are opened. */
    Map<Line, GpioPin> pins() {
        Map<Line, GpioPin> pins = new EnumMap<>(Line.class);
        Map<GpioPin, Line> taken = new HashMap<>();
        for (Line line : Line.values()) {
            GpioPin pin = pin(line);
            Line other = taken.put(pin, line);
            if (other != null) {
                throw new BadInput(
                        option(other) + " and " + option(line) + " are both GPIO " + Texts.oneLine(pin.toString())
                                + ". Give each line a pin of its own; --help shows the defaults.");
            }
            pins.put(line, pin);
        }
        return pins;
    }

    private GpioPin pin(Line line) {
        GpioPin pin;
        try {
            pin = GpioPin.parse(text(line));
        } catch (IllegalArgumentException e) {
            throw new BadInput(option(line), Texts.quote(text(line)) + " is not a pin. " + e.getMessage());
        }
        if (pin instanceof GpioPin.Numbered bcm && (bcm.number() < 0 || bcm.number() > LAST_HEADER_GPIO)) {
            throw new BadInput(option(line), pin + " is not a BCM number from 0 to " + LAST_HEADER_GPIO + ".");
        }
        return pin;
    }

    private static String usual(Line line) {
        return Integer.toString(line.defaultGpio());
    }

    private String text(Line line) {
        return switch (line) {
            case RLI -> rli;
            case RLU -> rlu;
            case RLD -> rld;
            case CS_EEPROM -> csEeprom;
            case CS_DMM -> csDmm;
            case DO -> dataOut;
            case DI -> dataIn;
            case CLK -> clock;
        };
    }

    private static String option(Line line) {
        return "--pin-" + line.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
