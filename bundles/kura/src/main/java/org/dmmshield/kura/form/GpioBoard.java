package org.dmmshield.kura.form;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;

/** A real shield on the gateway's GPIO. */
record GpioBoard(Gpio gpio, Shield shield, Map<Line, GpioPin> wiring) implements Board {
    private static final int LAST_HEADER_GPIO = 27;
    private static final int LAST_TERMINAL = 999_999;

    enum Access {
        /** BCM numbers on a Raspberry Pi's header, and any chip's lines. */
        PI4J,
        /** Terminals, which are the kernel's numbers and run into the thousands. */
        KURA
    }

    static GpioBoard from(Settings settings, Gpio pi4j, Gpio kura) {
        Access access = settings.choice("gpio.access", Access.PI4J);
        Map<Line, GpioPin> wiring = new EnumMap<>(Line.class);
        for (Line line : Line.values()) {
            wiring.put(line, pin(settings, access, line));
        }
        requireDistinct(wiring, UnaryOperator.identity());
        Shield shield = CommonSettings.shield(settings);
        // Kura activates a new component with its defaults, before the operator has seen the pin numbers.
        if (!settings.flag("enabled", false)) {
            throw Settings.invalid(
                    "enabled", "the shield is switched off. Switch it on once the pin numbers match the wiring.");
        }
        return new GpioBoard(access == Access.PI4J ? pi4j : kura, shield, wiring);
    }

    /** Claims each line under its canonical spelling, so that no other spelling gets it. */
    @Override
    public Map<String, String> claims() {
        Map<String, String> claims = new LinkedHashMap<>();
        requireDistinct(wiring, gpio::canonical).forEach((pin, line) -> claims.put(key(line), describe(pin)));
        return claims;
    }

    @Override
    public Object identity() {
        return this;
    }

    @Override
    public Pins pins() {
        return gpio.pinsAt(shield, wiring);
    }

    /** Snapshots of the first release hold these settings as integers, which read the same as their text. */
    private static GpioPin pin(Settings settings, Access access, Line line) {
        if (access == Access.PI4J) {
            Optional<GpioPin> pin = settings.parsed(key(line), GpioPin::parse);
            if (pin.isPresent() && !(pin.get() instanceof GpioPin.Numbered)) {
                return pin.get();
            }
        }
        int last = access == Access.PI4J ? LAST_HEADER_GPIO : LAST_TERMINAL;
        return new GpioPin.Numbered(settings.integer(key(line), 0, last, line.defaultGpio()));
    }

    /** Returns the line that has each pin, in the form's order. */
    private static Map<GpioPin, Line> requireDistinct(Map<Line, GpioPin> wiring, UnaryOperator<GpioPin> spelling) {
        Map<GpioPin, Line> lines = new LinkedHashMap<>();
        wiring.forEach((line, given) -> {
            GpioPin pin = spelling.apply(given);
            Line other = lines.put(pin, line);
            if (other != null) {
                throw Settings.invalid(key(line), describe(pin) + " is also given as " + key(other) + ".");
            }
        });
        return lines;
    }

    private static String describe(GpioPin pin) {
        return "GPIO " + (pin instanceof GpioPin.Numbered ? pin : Texts.quote(pin.toString()));
    }

    private static String key(Line line) {
        return "pin." + line.name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
}
