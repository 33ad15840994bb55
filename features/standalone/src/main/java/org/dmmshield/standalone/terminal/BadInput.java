package org.dmmshield.standalone.terminal;

import java.util.function.Supplier;

/** A wrong call or bad input: exit code 2. The message is for the user, and names the cause. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String option, String reason) {
        this("Invalid value for option '" + option + "': " + reason);
    }

    /** Returns what is made from an option's value, unless that throws an {@link IllegalArgumentException}. */
    public static <T> T check(String option, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw new BadInput(option, String.valueOf(e.getMessage()));
        }
    }
}
