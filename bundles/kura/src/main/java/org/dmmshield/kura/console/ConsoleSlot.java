package org.dmmshield.kura.console;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.support.Settings;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.eclipse.kura.crypto.CryptoService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server of one form. Whatever the settings hold, it never throws. */
final class ConsoleSlot implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConsoleSlot.class);

    private final Consoles consoles;
    private final CryptoService crypto;
    private final Duration retry;
    private Optional<ServerSettings> served = Optional.empty();
    private Optional<Worker> worker = Optional.empty();

    /** An address that cannot be had is tried again at this interval: at boot, the network may come up after us. */
    ConsoleSlot(Consoles consoles, CryptoService crypto, Duration retry) {
        this.consoles = consoles;
        this.crypto = crypto;
        this.retry = retry;
    }

    void configure(Settings settings) {
        String form = Texts.quote(settings.componentName());
        try {
            Optional<ServerSettings> wanted = ConsoleSettings.read(settings, crypto);
            if (wanted.filter(server -> server.shield().isEmpty()).isPresent()) {
                close();
                LOG.warn(
                        "The console {} is off until it has a shield. Setting shield: it is empty, and is filled in only when there is exactly one shield.",
                        form);
                return;
            }
            // Kura repeats unchanged settings, and those must not drop the connections.
            if (!wanted.equals(served)) {
                close();
                served = wanted;
                worker = wanted.map(server -> new Worker("DMM Shield console form " + form, () -> serve(form, server)));
                worker.ifPresent(Worker::start);
            }
        } catch (IllegalArgumentException e) {
            close();
            LOG.error("The console {} is off. {}", form, e.getMessage());
        }
    }

    @Override
    public void close() {
        worker.ifPresent(Worker::stop);
        worker = Optional.empty();
        served = Optional.empty();
    }

    private void serve(String form, ServerSettings settings) throws InterruptedException {
        String address = settings.address().getAddress().getHostAddress() + " port "
                + settings.address().getPort();
        for (boolean first = true; ; first = false) {
            try (ConsoleServer server = consoles.listen(settings)) {
                LOG.info("The console {} listens on {}.", form, server.address());
                new CountDownLatch(1).await();
            } catch (IOException e) {
                if (first) {
                    LOG.error(
                            "The console {} cannot listen on {}, and keeps trying: {}", form, address, e.getMessage());
                }
            }
            new SystemTimeline().sleep(retry.toNanos());
        }
    }
}
