package org.dmmshield.kura.form;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;

/** A real shield on the gateway's GPIO. */
record GpioBoard(Gpio gpio, Shield shield, Map<Line, Integer> numbers) implements Board {
    enum Access {
        /** BCM numbers on a Raspberry Pi's header. */
        PI4J(27),
        /** Terminals, which are the kernel's numbers and run into the thousands. */
        KURA(999_999);

        private final int highestPin;

        Access(int highestPin) {
            this.highestPin = highestPin;
        }
    }

    static GpioBoard from(Settings settings, Gpio pi4j, Gpio kura) {
        Access access = settings.choice("gpio.access", Access.PI4J);
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        Map<Integer, Line> lines = new HashMap<>();
        for (Line line : Line.values()) {
            int number = settings.integer(key(line), 0, access.highestPin, line.defaultGpio());
            Line other = lines.put(number, line);
            if (other != null) {
                throw Settings.invalid(key(line), "GPIO " + number + " is also given as " + key(other) + ".");
            }
            numbers.put(line, number);
        }
        Shield shield = CommonSettings.shield(settings);
        // Kura activates a new component with its defaults, before the operator has seen the pin numbers.
        if (!settings.flag("enabled", false)) {
            throw Settings.invalid(
                    "enabled", "the shield is switched off. Switch it on once the pin numbers match the wiring.");
        }
        return new GpioBoard(access == Access.PI4J ? pi4j : kura, shield, numbers);
    }

    @Override
    public Map<String, String> claims() {
        Map<String, String> claims = new LinkedHashMap<>();
        numbers.forEach((line, number) -> claims.put(key(line), "GPIO " + number));
        return claims;
    }

    @Override
    public Object identity() {
        return this;
    }

    @Override
    public Pins pins() {
        return gpio.pins(shield, numbers);
    }

    private static String key(Line line) {
        return "pin." + line.name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
}
