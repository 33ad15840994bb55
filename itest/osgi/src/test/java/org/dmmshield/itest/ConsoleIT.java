package org.dmmshield.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.ServiceReference;

/** The TCP console's form, on loopback, while bundles come and go. */
public class ConsoleIT extends OnGateway {
    private static final String TCP_CONSOLE = "org.dmmshield.TcpConsole";

    private int port;

    /** The port is closed for much of a test, so it lies below those that the system hands out to other programs. */
    @Before
    public void findAFreePort() {
        port = Wait.forValue(
                "a free port",
                () -> Optional.of(ThreadLocalRandom.current().nextInt(20_000, 32_000))
                        .filter(ConsoleIT::isFree));
    }

    @Test
    public void theFormOpensAndClosesThePortAndItsCodeArrivesEncrypted() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "4.2 V"));
        String code = Base64.getEncoder().encodeToString("sesame".getBytes(UTF_8));
        Form form = gateway.add(TCP_CONSOLE, "scpi", Map.of("shield", "bench", "port", port, "calibration.code", code));
        // A port would be opened by a worker, perhaps only after the question.
        Wait.until(() -> assertThat(Footprint.threads()).noneMatch(name -> name.contains("console")));
        assertThat(ask("*IDN?")).isEmpty();

        form.change(Map.of("enabled", true));

        awaitVolts("MEAS:VOLT? 5", 4.2);
        assertThat(ask("CAL:SEC:STAT OFF,sesame;STAT?")).contains("0");
        form.change(Map.of("enabled", false));
        Wait.until(() -> assertThat(ask("*IDN?")).isEmpty());
    }

    @Test
    public void settingsOutlastUpdatesUnderTheConsoleAndItsOwnMovesNoRelay() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "4.2 V"));
        gateway.add(TCP_CONSOLE, "scpi", Map.of("enabled", true, "shield", "bench", "port", port));
        awaitVolts("MEAS:VOLT? 50", 4.2);
        List<String> threads = Wait.forValue("the clients to leave", ConsoleIT::threadsAtRest);

        gateway.log().excuse("No shield is named");
        gateway.bundle("org.dmmshield.calibration").stop();
        assertThat(ask("READ?;:SYST:ERR?")).get().asString().startsWith("+9.91000000E+37;-240,");
        gateway.bundle("org.dmmshield.calibration").start();
        awaitVolts("READ?", 4.2);
        assertThat(ask("CONF?")).contains("VOLT +5.000000E+01,+1.000000E-04");

        long relayOperations = gateway.rig().inspector().relayOperations("bench");
        gateway.update(gateway.bundle("org.dmmshield.console"));
        awaitVolts("MEAS:VOLT? 50", 4.2);
        assertThat(gateway.rig().inspector().relayOperations("bench")).isEqualTo(relayOperations);
        Wait.until(() -> assertThat(threadsAtRest()).contains(threads));
    }

    @Test
    public void gogoFindsTheCommands() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of());
        ServiceReference<?> reference = Registry.context().getAllServiceReferences(null, "(osgi.command.scope=dmm)")[0];
        Object commands = Registry.context().getService(reference);
        String[] functions = (String[]) reference.getProperty("osgi.command.function");

        assertThat(functions).containsExactlyInAnyOrder("shields", "read", "send");
        assertThat(commands.getClass().getMethods()).extracting(Method::getName).contains(functions);
        assertThat(commands.getClass().getMethod("shields").invoke(commands)).isEqualTo("bench");
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException busy) {
            return false;
        }
    }

    /** A thread of the framework counts as ours while it is still in one of our lifecycle methods. */
    private static Optional<List<String>> threadsAtRest() {
        return Optional.of(Footprint.threads())
                .filter(names -> names.stream().allMatch(name -> name.startsWith("DMM Shield")))
                .filter(names -> names.stream().noneMatch(name -> name.matches(".*(client|acquisition).*")));
    }

    private void awaitVolts(String query, double volts) {
        Wait.until(() -> assertThat(ask(query).map(Double::valueOf).orElse(0.0)).isCloseTo(volts, within(0.05)));
    }

    /** Returns nothing if the port is closed. */
    private Optional<String> ask(String line) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write((line + "\n").getBytes(UTF_8));
            return Optional.ofNullable(
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
