package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards of the TCP server, on loopback. */
class TcpTest {
    private static final String CODE = "open, sesame";
    private static final String UNLOCK = "CAL:SEC:STAT OFF,\"" + CODE + "\";STAT?";
    private static final Duration NEVER = Duration.ofHours(1);
    private static final Duration SOON = Duration.ofMillis(50);
    private static final ServerSettings PLAIN =
            ServerSettings.of(Rig.NAME, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    private final AtomicLong nanos = new AtomicLong();
    private final RecordedLog log = RecordedLog.open();
    private final List<Peer> peers = new ArrayList<>();

    @TempDir
    Path state;

    private Rig rig;
    private ConsoleServer server;

    @BeforeEach
    void start() {
        rig = new Rig(state);
    }

    @AfterEach
    void stop() throws Exception {
        server.close();
        for (Peer peer : peers) {
            peer.close();
        }
        rig.close();
        log.close();
        Rig.await(() -> !Rig.runs("DMM Shield"));
        assertThat(log.problems()).allMatch(problem -> problem.contains("turns clients away"));
    }

    @Test
    void aQueryNeverOvertakesTheSettingOnTheConnectionBeforeIt() throws IOException {
        listen(PLAIN, NEVER, NEVER);

        connect().write("SAMP:COUN 200;:INIT;*WAI;:CONF:RES\n").close();

        assertThat(connect().ask("FUNC?")).isEqualTo("\"RES\"");
    }

    @Test
    void initiatedReadingsOutliveTheirConnection() throws IOException {
        listen(PLAIN, NEVER, NEVER);

        connect().write("SAMP:COUN 300;:INIT\n").close();

        assertThat(connect().ask("FETC?").split(",")).hasSize(300);
    }

    @Test
    void theIdentityNeverWaitsBehindAMeasurement() throws Exception {
        listen(PLAIN.withIdentity("HP,34401A,0,emulated"), NEVER, NEVER);
        HeldMeter meter = new HeldMeter(rig);
        Peer waiting = connect().write("READ?\n");
        Rig.await(() -> meter.streams.get() == 1);

        assertThat(connect().ask("*IDN?;ABOR")).isEqualTo("HP,34401A,0,emulated");
        assertThat(waiting.read()).isEqualTo(Rig.NO_NUMBER);
    }

    @Test
    void eachClientGetsTheFunctionThatItAskedFor() throws IOException {
        listen(PLAIN, NEVER, NEVER);
        rig.ask("SIM:INP 2V");
        Peer volts = connect().write("MEAS:VOLT? 5\n".repeat(20));
        Peer ohms = connect().write("MEAS:RES? 50\n".repeat(20));

        for (int i = 0; i < 20; i++) {
            assertThat(Double.valueOf(volts.read())).isCloseTo(2, within(0.005));
            assertThat(ohms.read()).isEqualTo("+9.90000000E+37");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DMMCalibZ",
                "DMMCalibP 4",
                "DMMCalibN -4",
                "DMMMeasureForCalibP",
                "DMMMeasureForCalibN",
                "DMMFinalizeCalibP 4",
                "DMMFinalizeCalibN -4",
                "DMMImportCalib 8, 0.5, 0",
                "DMMSaveEPROM",
                "DMMRestoreFactCalibs",
                "CAL:ZERO",
                "CAL:POS 4",
                "CAL:NEG -4",
                "CAL:COEF 0.5,0",
                "CAL:STOR",
                "CAL:DISC",
                "CAL:FACT:REST"
            })
    void calibrationIsLockedEvenWhileAnotherConnectionHasTheCode(String line) throws Exception {
        listen(PLAIN.withCode(CODE), NEVER, NEVER);
        rig.ask("CONF:VOLT 5;:SIM:INP 0;:CAL:COEF 0.25,0");
        Calibration before = rig.store.current();
        assertThat(connect().ask(UNLOCK)).isEqualTo("0");
        Peer peer = connect().write(line + "\nSYST:ERR?\n");

        String reply = peer.read();

        assertThat(line.startsWith("DMM") ? peer.read() : reply).contains("Calibration is locked");
        assertThat(rig.store.refresh()).isEqualTo(before);
        assertThat(rig.meterIsFree()).isTrue();
    }

    @Test
    void theCodeOpensBothLanguagesUntilItIsLockedAgain() throws IOException {
        listen(PLAIN.withCode(CODE), NEVER, NEVER);
        Peer peer = connect();
        peer.ask(UNLOCK);

        peer.ask("DMMImportCalib 8, 0.02, 0");

        assertThat(peer.read()).startsWith("OK, ");
        assertThat(peer.ask("CAL:STOR;SEC:STAT ON;STAT?")).isEqualTo("1");
        assertThat(rig.board.counters().eepromWordWrites()).isPositive();
    }

    @Test
    void withoutACodeNothingUnlocks() throws IOException {
        listen(PLAIN, NEVER, NEVER);

        assertThat(connect().ask("CAL:SEC:STAT OFF\nCAL:SEC:STAT OFF,''\nCAL:SEC:STAT?"))
                .isEqualTo("1");
        assertThat(rig.errors()).containsExactly(-203, -203);
    }

    @Test
    void wrongGuessesOnAnyConnectionBuyEverLongerPauses() throws IOException {
        listen(PLAIN.withCode(CODE), NEVER, NEVER);
        for (int pause : List.of(1, 2, 4, 8, 16, 32, 60, 60)) {
            assertThat(connect().ask("CAL:SEC:STAT OFF,guess\nSYST:ERR?")).contains("Wrong code");
            nanos.addAndGet(TimeUnit.SECONDS.toNanos(pause) - 1);
            assertThat(peers.get(0).ask(UNLOCK)).isEqualTo(Rig.NO_NUMBER);
            assertThat(rig.ask("SYST:ERR?")).contains("Try again in 1 s");
            nanos.incrementAndGet();
        }

        assertThat(connect().ask(UNLOCK)).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sesame",
                "CAL:SEC:STAT sesame",
                "CAL:SEC:STA OFF,sesame",
                "CAL:SEC:STAT OFF,'sesame",
                "CAL:SEC:STAT OFF,sesame,1"
            })
    void aMistypedUnlockNeverShowsTheCode(String line) throws IOException {
        listen(PLAIN.withCode("sesame"), NEVER, NEVER);
        Peer peer = connect().write("DMMMeasureStop\n" + line + "\nSYST:ERR?\n");
        peer.socket.shutdownOutput();

        String answered = new String(peer.socket.getInputStream().readAllBytes(), UTF_8);

        assertThat(answered).containsPattern("-\\d{3},").doesNotContainIgnoringCase("sesame");
        assertThat(log.lines()).noneMatch(logged -> logged.contains("sesame"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST / HTTP/1.1", "GET http://127.0.0.1/ HTTP/1.0", "\u0016\u0003\u0001"})
    void aBrowserIsDropped(String opening) throws IOException {
        listen(PLAIN, NEVER, NEVER);

        assertThat(connect().ask(opening + "\r\n\r\nCONF:RES;*IDN?")).isNull();
        assertThat(rig.ask("FUNC?")).isEqualTo("\"VOLT\"");
    }

    @Test
    void aLongLineIsRefusedBeforeItEnds() throws IOException {
        listen(PLAIN, NEVER, NEVER);
        Peer peer = connect().write("A".repeat(LineReader.LONGEST + 1));

        assertThat(peer.read()).isNull();
        assertThat(rig.errors()).containsExactly(-363);
    }

    @Test
    void aLineThatWasCutOffIsNotRun() throws IOException {
        listen(PLAIN, NEVER, NEVER);
        Peer peer = connect().write("SAMP:COUN 10");
        peer.socket.shutdownOutput();

        assertThat(peer.read()).isNull();
        assertThat(rig.ask("SAMP:COUN?")).isEqualTo("1");
    }

    @Test
    void oneConnectionTooManyIsRefusedUntilAnotherLeaves() throws IOException {
        listen(PLAIN, NEVER, NEVER);
        for (int i = 0; i < 16; i++) {
            assertThat(connect().ask("*OPC?")).isEqualTo("1");
        }

        assertThat(connect().read()).isNull();
        assertThat(log.problems()).singleElement().asString().contains("16 connections");
        peers.get(0).socket.shutdownOutput();
        assertThat(peers.get(0).read()).isNull();
        assertThat(connect().ask("*OPC?")).isEqualTo("1");
    }

    @Test
    void anOperatorsIdleTimeClosesWithoutAWord() throws IOException {
        listen(PLAIN, SOON, NEVER);
        Peer peer = connect();

        assertThat(peer.read()).isNull();
    }

    @Test
    void aClientThatStopsReadingLosesItsConnectionAndItsRun() throws Exception {
        listen(PLAIN.withCode(CODE), NEVER, SOON);
        Peer peer = startARun();

        peer.write("help scpi\n".repeat(300));

        Rig.await(() -> !Rig.runs("console client"));
        assertThat(rig.meterIsFree()).isTrue();
    }

    @Test
    void aClientThatVanishesLeavesNoRunAndNoRepeating() throws Exception {
        listen(PLAIN.withCode(CODE), NEVER, NEVER);
        Peer peer = startARun();
        peer.ask("DMMMeasureRep");

        peer.close();

        Rig.await(() -> !Rig.runs("console client") && !Rig.runs("repeater"));
        assertThat(rig.meterIsFree()).isTrue();
    }

    @Test
    void aClientThatVanishesWhileItWaitsEndsItsReadings() throws Exception {
        listen(PLAIN, NEVER, SOON);
        HeldMeter meter = new HeldMeter(rig);
        Peer peer = connect().write("READ?\n");
        Rig.await(() -> meter.streams.get() == 1);

        peer.close();

        Rig.await(() -> !Rig.runs("console client") && !Rig.runs("acquisition"));
        assertThat(meter.streams).hasValue(0);
    }

    @Test
    void closingEndsTheConnectionsAndFreesThePort() throws IOException {
        listen(PLAIN, NEVER, NEVER);
        Peer peer = connect();
        peer.ask("*OPC?");

        server.close();

        assertThat(peer.read()).isNull();
        listen(ServerSettings.of(Rig.NAME, server.address()), NEVER, NEVER);
        assertThat(connect().ask("*OPC?")).isEqualTo("1");
    }

    private Peer startARun() throws IOException {
        Peer peer = connect();
        peer.ask(UNLOCK + ";:CONF:VOLT 5;:SIM:INP 0;:CAL:ZERO");
        assertThat(rig.meterIsFree()).isFalse();
        return peer;
    }

    private void listen(ServerSettings settings, Duration idle, Duration stall) throws IOException {
        server = rig.consoles.listen(settings, new TcpServer.Timeouts(idle, stall, NEVER), nanos::get);
    }

    private Peer connect() throws IOException {
        Peer peer = new Peer(server);
        peers.add(peer);
        return peer;
    }
}
