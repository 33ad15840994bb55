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
    /** Kernel pin numbers on boards other than a Raspberry Pi run into the hundreds. */
    static final int HIGHEST_PIN = 9999;

    static GpioBoard from(Settings settings, Gpio gpio) {
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        Map<Integer, Line> lines = new HashMap<>();
        for (Line line : Line.values()) {
            int number = settings.integer(key(line), 0, HIGHEST_PIN, line.defaultGpio());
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
        return new GpioBoard(gpio, shield, numbers);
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
