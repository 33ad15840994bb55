package org.dmmshield.standalone;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import picocli.CommandLine.Option;

/** The options of a real shield: the BCM number of each line. */
final class PinOptions {
    private static final int LAST_HEADER_GPIO = 27;
    private static final String DEFAULT = "; default ${DEFAULT-VALUE}.";

    @Option(names = "--pin-rli", paramLabel = "BCM", description = "With gpio: relay RLI, on IO2" + DEFAULT)
    private int rli = Line.RLI.defaultGpio();

    @Option(names = "--pin-rlu", paramLabel = "BCM", description = "Relay RLU, on IO3" + DEFAULT)
    private int rlu = Line.RLU.defaultGpio();

    @Option(names = "--pin-rld", paramLabel = "BCM", description = "Relay RLD, on IO4" + DEFAULT)
    private int rld = Line.RLD.defaultGpio();

    @Option(names = "--pin-cs-eeprom", paramLabel = "BCM", description = "EEPROM select, on IO9" + DEFAULT)
    private int csEeprom = Line.CS_EEPROM.defaultGpio();

    @Option(names = "--pin-cs-dmm", paramLabel = "BCM", description = "Converter select, on IO10" + DEFAULT)
    private int csDmm = Line.CS_DMM.defaultGpio();

    @Option(names = "--pin-do", paramLabel = "BCM", description = "Data from the shield, on IO11" + DEFAULT)
    private int dataOut = Line.DO.defaultGpio();

    @Option(names = "--pin-di", paramLabel = "BCM", description = "Data to the shield, on IO12" + DEFAULT)
    private int dataIn = Line.DI.defaultGpio();

    @Option(names = "--pin-clk", paramLabel = "BCM", description = "Clock, on IO13" + DEFAULT)
    private int clock = Line.CLK.defaultGpio();

    /** Checks the options, and touches no pin. */
    Session.Board board() {
        Map<Line, Integer> numbers = numbers();
        return (session, shield) -> session.service(Gpio.class).pins(shield, numbers);
    }

    Map<Line, Integer> numbers() {
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        Map<Integer, Line> taken = new HashMap<>();
        for (Line line : Line.values()) {
            int number = number(line);
            if (number < 0 || number > LAST_HEADER_GPIO) {
                throw new BadInput(option(line), number + " is not a BCM number from 0 to " + LAST_HEADER_GPIO + ".");
            }
            Line other = taken.put(number, line);
            if (other != null) {
                throw new BadInput(option(other) + " and " + option(line) + " are both GPIO " + number
                        + ". Give each line a pin of its own; --help shows the defaults.");
            }
            numbers.put(line, number);
        }
        return numbers;
    }

    private int number(Line line) {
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
