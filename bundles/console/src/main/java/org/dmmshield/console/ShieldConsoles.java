package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.console.instrument.CalibrationAccess;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CodeAccess;
import org.dmmshield.console.instrument.ConsoleShields;
import org.dmmshield.console.instrument.Instrument;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.console.scpi.Identity;
import org.dmmshield.support.LocalUser;

/** Keeps one instrument for each shield, and joins conversations to it. */
final class ShieldConsoles implements Consoles, AutoCloseable {
    private final ConsoleShields shields;
    private final String version;
    private final Map<String, Instrument> instruments = new ConcurrentHashMap<>();

    ShieldConsoles(ConsoleShields shields, String version) {
        this.shields = shields;
        this.version = version;
    }

    @Override
    public void converse(String shield, InputStream in, OutputStream out, Consumer<String> errors)
            throws IOException, InterruptedException {
        Link link = text -> {
            synchronized (out) {
                out.write(text.getBytes(UTF_8));
                out.flush();
            }
        };
        LineReader lines = new LineReader(in);
        try (Conversation conversation =
                trusted(shield, new LocalLink(link, LocalUser.via("command line", System.getenv())), errors)) {
            for (Optional<LineReader.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
                if (line.get().end() == LineReader.End.LIMIT) {
                    conversation.refuseLongLine();
                } else {
                    conversation.hear(line.get().text());
                }
            }
        }
    }

    @Override
    public ConsoleServer listen(ServerSettings settings) throws IOException {
        return listen(settings, TcpServer.Timeouts.of(settings.idleTime()), System::nanoTime);
    }

    ConsoleServer listen(ServerSettings settings, TcpServer.Timeouts timeouts, LongSupplier nanos) throws IOException {
        Instrument instrument = instrument(settings.shield());
        CalibrationAccess gate = new CodeAccess(settings.code(), nanos);
        Identity identity = new Identity(version, settings.identity());
        return TcpServer.start(
                settings.address(),
                timeouts,
                link -> new Conversation(new Client(instrument, gate, error -> {}), link, identity));
    }

    /** Starts a conversation with a user on the gateway itself. */
    Conversation trusted(String shield, Link link, Consumer<String> errors) {
        return new Conversation(
                new Client(instrument(shield), CalibrationAccess.OPEN, errors),
                link,
                new Identity(version, Optional.empty()));
    }

    @Override
    public void close() {
        instruments.values().forEach(Instrument::abort);
    }

    private Instrument instrument(String shield) {
        return instruments.computeIfAbsent(shield, name -> new Instrument(name, shields));
    }
}
