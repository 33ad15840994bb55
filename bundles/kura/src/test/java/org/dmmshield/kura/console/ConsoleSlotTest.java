package org.dmmshield.kura.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.support.Settings;
import org.eclipse.kura.crypto.CryptoService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The form's logic, on a console that opens no port. */
class ConsoleSlotTest {
    private final BlockingQueue<ServerSettings> opened = new LinkedBlockingQueue<>();
    private final Semaphore closed = new Semaphore(0);
    private final AtomicInteger busyFor = new AtomicInteger();
    private final RecordedLog log = RecordedLog.open();
    private final ConsoleSlot slot = new ConsoleSlot(new Recording(), base64(), Duration.ofMillis(1));

    @AfterEach
    void close() {
        slot.close();
        log.close();
    }

    @Test
    void isOffUntilEnabledAndThenOnLoopbackWithNoCode() throws InterruptedException {
        assertThat(ConsoleSettings.read(new Settings(Map.of("shield", "bench")), base64()))
                .isEmpty();

        configure(Map.of());

        assertThat(opened.take()).isEqualTo(ServerSettings.of("bench", new InetSocketAddress("127.0.0.1", 5025)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "600, 0", "601, 601"})
    void theDefaultInAnEarlierSnapshotIsNoIdleTime(int stored, int seconds) throws InterruptedException {
        configure(Map.of("idle.seconds", stored));

        assertThat(opened.take().idleTime()).hasSeconds(seconds);
    }

    @Test
    void everyKeyArrivesAndTheCodeIsNeverLogged() throws InterruptedException {
        configure(Map.of(
                "address",
                "::1",
                "port",
                5555,
                "identity",
                "HP,34401A,0,x",
                "idle.seconds",
                7,
                "calibration.code",
                encrypted("sesame")));

        ServerSettings settings = opened.take();
        // The worker logs after it has opened the server, and before it closes it.
        slot.close();
        closed.acquire();
        assertThat(settings)
                .isEqualTo(ServerSettings.of("bench", new InetSocketAddress("::1", 5555))
                        .withIdentity("HP,34401A,0,x")
                        .withCode("sesame")
                        .withIdleTime(Duration.ofSeconds(7)));
        assertThat(log.lines() + " " + settings).contains("listens on").doesNotContain("sesame");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "Placeholder"})
    void aBlankCodeOrKurasPlaceholderIsNoCode(String code) throws InterruptedException {
        configure(Map.of("calibration.code", encrypted(code)));

        assertThat(opened.take().code()).isEmpty();
    }

    @Test
    void onlyAChangeRestartsTheServer() throws InterruptedException {
        configure(Map.of());
        opened.take();
        configure(Map.of());
        configure(Map.of("port", 5026));

        assertThat(opened.take().address().getPort()).isEqualTo(5026);
        closed.acquire();
        assertThat(closed.availablePermits()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "port, 0",
        "port, many",
        "address, localhost",
        "address, 127.0.0.256",
        "address, :::",
        "idle.seconds, -1",
        "identity, Ω",
        "shield, ''",
        "enabled, perhaps",
        "calibration.code, plain-text!",
        "calibration.code, YWJj"
    })
    void aBadValueSwitchesItOffAndIsNamed(String key, String value) throws InterruptedException {
        configure(Map.of());
        opened.take();

        configure(Map.of(key, value));

        closed.acquire();
        assertThat(opened).isEmpty();
        assertThat(log.problems())
                .singleElement()
                .asString()
                .contains("Setting " + key)
                .doesNotContain("plain-text");
    }

    @Test
    void aBusyPortIsLoggedOnceAndTakenWhenItIsFree() throws InterruptedException {
        busyFor.set(3);

        configure(Map.of());

        opened.take();
        assertThat(log.problems()).singleElement().asString().contains("127.0.0.1 port 5025", "in use");
    }

    private void configure(Map<String, Object> changes) {
        Map<String, Object> all = new HashMap<>(Map.of("enabled", true, "shield", "bench"));
        all.putAll(changes);
        slot.configure(new Settings(all));
    }

    private static String encrypted(String code) {
        return Base64.getEncoder().encodeToString(code.getBytes(UTF_8));
    }

    /** A proxy, since the real interface has many more methods than the stand-in's. */
    private static CryptoService base64() {
        return (CryptoService) Proxy.newProxyInstance(
                CryptoService.class.getClassLoader(),
                new Class<?>[] {CryptoService.class},
                (proxy, method, arguments) ->
                        new String(Base64.getDecoder().decode(new String((char[]) arguments[0])), UTF_8).toCharArray());
    }

    private final class Recording implements Consoles {
        @Override
        public void converse(String shield, InputStream in, OutputStream out, Consumer<String> errors) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ConsoleServer listen(ServerSettings settings) throws IOException {
            if (busyFor.getAndDecrement() > 0) {
                throw new IOException("Address already in use");
            }
            opened.add(settings);
            return new ConsoleServer() {
                @Override
                public InetSocketAddress address() {
                    return settings.address();
                }

                @Override
                public void close() {
                    closed.release();
                }
            };
        }
    }
}
