package org.dmmshield.kura.gpio;

import java.io.IOException;
import java.util.Objects;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.support.Texts;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.gpio.KuraGPIOPin;

/** One of Kura's pins. Whatever it throws, declared or not, becomes a message for the operator. */
record Terminal(Line line, int number, KuraGPIOPin pin) {
    private static final String CURE = "Check that nothing else uses it, and look for a GPIO error in dmesg.";

    static String describe(Line line, int number) {
        return "Terminal " + number + " (" + line + ")";
    }

    static ShieldException failure(String what, Throwable cause, String cure) {
        // Kura's own message is little more than the pin's number.
        Throwable inner = Objects.requireNonNullElse(cause.getCause(), cause);
        return new ShieldException(what + " (" + Texts.oneLine(inner.toString()) + "). " + cure, cause);
    }

    static ShieldException taken(String name) {
        return new ShieldException(
                name + " is open in another Kura component. Choose another pin, or stop that component. "
                        + "Kura's GPIO emulator says this of every pin, and cannot drive a shield.");
    }

    static ShieldException lookUpFailure(String name, Throwable cause) {
        return failure(name + " could not be looked up", cause, "Check Kura's GPIO bundle in its log.");
    }

    void open() throws ShieldException {
        try {
            pin.open();
        } catch (KuraException | IOException | RuntimeException | LinkageError e) {
            // The linkage error is that of a native library which is missing on this board.
            throw failure(
                    this + " could not be opened",
                    e,
                    "Check that Kura supports this board, and that the terminal exists and is free.");
        }
    }

    void requireOpen() throws ShieldException {
        boolean open;
        try {
            open = pin.isOpen();
        } catch (RuntimeException e) {
            throw failure(this + " could not be checked", e, CURE);
        }
        if (!open) {
            throw new ShieldException(this + " was closed by another Kura component. Give that component another pin.");
        }
    }

    void write(boolean high) throws ShieldException {
        try {
            pin.setValue(high);
        } catch (KuraException | IOException | RuntimeException e) {
            throw failure(this + " could not be written", e, CURE);
        }
    }

    boolean read() throws ShieldException {
        try {
            return pin.getValue();
        } catch (KuraException | IOException | RuntimeException e) {
            throw failure(this + " could not be read", e, CURE);
        }
    }

    void close() throws ShieldException {
        try {
            pin.close();
        } catch (IOException | RuntimeException e) {
            throw failure(this + " could not be released", e, "Restart Kura if it stays in use.");
        }
    }

    @Override
    public String toString() {
        return describe(line, number);
    }
}
