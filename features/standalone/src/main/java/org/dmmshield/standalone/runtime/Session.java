package org.dmmshield.standalone.runtime;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceRegistration;
import picocli.CommandLine.ExitCode;

/**
 * The running bundles with one shield. It closes at the end of its command, or at Ctrl-C wherever the command is
 * blocked: first the streams, then the pins, then the report, the framework and its files.
 */
public final class Session implements AutoCloseable {
    /** A way to a shield's pins. */
    public interface Board {
        Pins connect(Session session, Shield shield);
    }

    private static final String STOPPED = "Stopped before the shield was ready.";

    private final Terminal terminal;
    private final Thread atSignal = new Thread(this::closeAtSignal, "DMM Shield shutdown");
    private volatile boolean signalled;

    /** The last one in is closed first. Guarded by this session, as the field below is. */
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();

    private @Nullable Container container;

    private Session(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Starts a session. The shield is made from a directory that lasts only as long as the session. */
    public static Session open(Terminal terminal, Function<Path, Shield> shield, Board board) {
        Session session = new Session(terminal);
        try {
            session.start(shield, board);
        } catch (RuntimeException e) {
            session.close();
            // Equinox cannot start in a JVM that is shutting down, and says so obscurely.
            throw session.signalled ? new Failure(STOPPED) : e;
        }
        return session;
    }

    private synchronized void start(Function<Path, Shield> shieldWithScratch, Board board) {
        Runtime.getRuntime().addShutdownHook(atSignal);
        TemporaryDirectory scratch = atClose(TemporaryDirectory.create());
        Shield shield = shieldWithScratch.apply(scratch.directory());
        container = atClose(Container.start(scratch.directory().resolve("framework")));
        register(Pins.class, board.connect(this, shield), shield);
    }

    /** Returns a service of the bundles, such as the shield's {@link Meter}. */
    public synchronized <T> T service(Class<T> type) {
        return container().service(type);
    }

    /** Offers one of the shield's services to the bundles, until the session closes. */
    public synchronized <T> void register(Class<T> type, T service, Shield shield) {
        ServiceRegistration<T> registration = container().register(type, service, Map.of(Meter.SHIELD, shield.name()));
        atClose(registration::unregister);
    }

    /** Starts a stream that ends before the meter does, so that Ctrl-C is not reported as a fault. */
    public synchronized ReadingStream stream(Measurement measurement) {
        return atClose(service(Meter.class).stream(measurement));
    }

    /** Has a part closed with the session, before everything that was there earlier. */
    public synchronized <T extends AutoCloseable> T atClose(T part) {
        parts.push(part);
        return part;
    }

    @Override
    public void close() {
        try {
            closeParts();
        } finally {
            forgetSignal();
        }
    }

    /** Ends the process at once, as a power cut would. The bundles get no chance to finish anything. */
    public synchronized void losePower() {
        terminal.complain("The simulated power failed in an EEPROM write.");
        parts.removeIf(part -> !(part instanceof SimulationReport || part instanceof TemporaryDirectory));
        closeAtSignal();
        Runtime.getRuntime().halt(ExitCode.SOFTWARE);
    }

    private Container container() {
        if (container == null) {
            throw new Failure(STOPPED);
        }
        return container;
    }

    /** Closes every part, whatever the others do. */
    private synchronized void closeParts() {
        container = null;
        List<String> problems = new ArrayList<>();
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                problems.add(e instanceof Failure ? String.valueOf(e.getMessage()) : "Cannot stop cleanly: " + e);
            }
        }
        if (!problems.isEmpty()) {
            throw new Failure(String.join(". ", problems));
        }
    }

    private void closeAtSignal() {
        signalled = true;
        try {
            closeParts();
        } catch (Failure e) {
            terminal.complain(String.valueOf(e.getMessage()));
        }
    }

    private void forgetSignal() {
        try {
            Runtime.getRuntime().removeShutdownHook(atSignal);
        } catch (IllegalStateException signalCameFirst) {
            // The hook is already running, and has nothing left to close.
        }
    }
}
