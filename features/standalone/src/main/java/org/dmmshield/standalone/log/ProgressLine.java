package org.dmmshield.standalone.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmmshield.standalone.terminal.Terminal;

/** A line on standard error that is drawn again and again, if that is a terminal. */
final class ProgressLine {
    private static final String ERASE = "\r\u001b[K";
    private static final String NO_WRAP = "\u001b[?7l";
    private static final String WRAP = "\u001b[?7h";

    private final Terminal terminal;
    private final boolean visible;
    private boolean drawn;

    ProgressLine(Terminal terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    static ProgressLine on(Terminal terminal) {
        return new ProgressLine(
                terminal,
                terminal.err().equals(System.err)
                        && !"dumb".equals(terminal.environment().get("TERM"))
                        && errorIsTerminal());
    }

    boolean isVisible() {
        return visible;
    }

    synchronized void draw(String text) {
        if (visible) {
            write(ERASE + NO_WRAP + text + WRAP + "\r");
            drawn = true;
        }
    }

    synchronized void erase() {
        if (drawn) {
            write(ERASE);
            drawn = false;
        }
    }

    /** Writes a warning in place of the line. */
    synchronized void complain(String message) {
        erase();
        terminal.complain(message);
    }

    private void write(String text) {
        terminal.err().writeBytes(text.getBytes(UTF_8));
        terminal.err().flush();
    }

    /** Java 17 knows only whether standard input and output both are. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
