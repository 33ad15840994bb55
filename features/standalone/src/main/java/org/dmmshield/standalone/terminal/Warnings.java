package org.dmmshield.standalone.terminal;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Shows the bundles' warnings and errors as plain lines, and drops the rest of the log, which slf4j sends here. */
public final class Warnings extends Handler {
    /** A field, since a logger that nobody holds is forgotten with its settings. */
    private static final Logger PRODUCT = Logger.getLogger("org.dmmshield");

    private final Terminal terminal;

    private Warnings(Terminal terminal) {
        this.terminal = terminal;
    }

    public static Warnings showOn(Terminal terminal) {
        Warnings warnings = new Warnings(terminal);
        Logger.getLogger("").setLevel(Level.OFF);
        PRODUCT.setLevel(Level.WARNING);
        PRODUCT.setUseParentHandlers(false);
        PRODUCT.addHandler(warnings);
        return warnings;
    }

    @Override
    public void publish(LogRecord entry) {
        terminal.complain(entry.getMessage() + (entry.getThrown() == null ? "" : ": " + entry.getThrown()));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        PRODUCT.removeHandler(this);
    }
}
