package org.dmmshield.api.board;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of a gateway's pins, as an operator spells it; {@code toString} gives that spelling. Pins that are not equal may
 * still be one line, which {@link Gpio#canonical} finds out.
 */
public sealed interface GpioPin {
    /** A number in the service's own scheme: a BCM number on a Raspberry Pi, or one of Kura's terminals. */
    record Numbered(int number) implements GpioPin {
        @Override
        public String toString() {
            return Integer.toString(number);
        }
    }

    /** A line of a GPIO chip, counted from 0. The chip is given by its name or its label. */
    record OnChip(String chip, int offset) implements GpioPin {
        @Override
        public String toString() {
            return chip + ":" + offset;
        }
    }

    /** The line that has this name. Where several have it, a chip and a colon come first. */
    record Named(String name) implements GpioPin {
        @Override
        public String toString() {
            return name;
        }
    }

    /**
     * Reads {@code 17}, {@code gpiochip0:17} or {@code GPIO17}. Whether the pin exists shows when it is opened.
     *
     * @throws IllegalArgumentException if the text is none of the three
     */
    static GpioPin parse(String text) {
        String pin = text.strip();
        if (pin.matches("[+-]?\\d{1,9}")) {
            return new Numbered(Integer.parseInt(pin));
        }
        // A label may hold colons, as in INT34C5:00.
        Matcher onChip = Pattern.compile("(\\P{Cc}{1,80}):(\\d{1,9})").matcher(pin);
        if (onChip.matches()) {
            return new OnChip(onChip.group(1), Integer.parseInt(onChip.group(2)));
        }
        if (pin.matches("\\P{Cc}{1,80}") && !pin.matches(":.*|(.*:)?[-+.,\\d\\s]*")) {
            return new Named(pin);
        }
        throw new IllegalArgumentException(
                "A pin is a number such as 17, CHIP:LINE such as gpiochip0:17, or a line's name such as GPIO17.");
    }
}
