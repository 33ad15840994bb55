package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.console.instrument.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which connection gets which readings, on loopback. */
class TcpReadingsTest extends OnRig {
    private ConsoleServer server;
    private Peer first;
    private Peer second;

    @BeforeEach
    void listen() throws IOException {
        Duration never = Duration.ofHours(1);
        server = rig.consoles.listen(
                ServerSettings.of(Rig.NAME, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)),
                new TcpServer.Timeouts(never, never, never),
                System::nanoTime);
        first = new Peer(server);
        second = new Peer(server);
        first.ask("CONF:VOLT 5;:SIM:INP 2;*OPC?");
        second.ask("*OPC?");
    }

    @AfterEach
    void hangUp() throws IOException {
        first.close();
        second.close();
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"MEAS:VOLT:DC?", "READ?", "INIT;FETC?", "CONF:RES;*OPC?", "*RST;*OPC?"})
    void anotherClientReplacesNobodysReadings(String line) throws IOException {
        String own = first.ask("SAMP:COUN 20;:INIT;FETC?");

        second.ask("SIM:INP 4\n" + line);

        assertThat(first.ask("FETC?")).isEqualTo(own);
    }

    @Test
    void readingsUnderWayKeepTheirSettings() throws IOException {
        first.ask("TRIG:SOUR BUS;:SAMP:COUN 20;:INIT;:DATA:POIN?");

        assertThat(second.ask("*OPC?;:MEAS:RES? 50")).isEqualTo("1;+9.90000000E+37");

        assertThat(first.ask("*TRG;:FETC?").split(","))
                .hasSize(20)
                .allSatisfy(value -> assertThat(Double.valueOf(value)).isCloseTo(2, within(0.005)));
    }

    @Test
    void readingsThatAnotherClientCutShortEndInNoNumber() throws IOException {
        first.write("TRIG:SOUR BUS;COUN 3;:INIT;*TRG\n");
        while (first.ask("DATA:POIN?").equals("0")) {
            Thread.onSpinWait();
        }

        second.ask("ABOR;*OPC?");

        assertThat(first.ask("FETC?")).endsWith("," + Rig.NO_NUMBER);
        assertThat(rig.errors()).containsExactly(-230);
    }

    @Test
    void aFetchWaitsForATriggerFromElsewhere() throws IOException {
        first.ask("TRIG:SOUR BUS;:INIT;:DATA:POIN?");
        first.write("FETC?\n");

        second.write("SIM:INP 4;*TRG\n");

        assertThat(Double.valueOf(first.read())).isCloseTo(4, within(0.005));
    }

    @Test
    void aConnectionForEachCommandGetsItsReadingsOrAnError() throws IOException {
        once("TRIG:SOUR BUS;:SAMP:COUN 20");
        once("INIT");
        once("*TRG");
        assertThat(once("FETC?").split(",")).hasSize(20);

        once("TRIG:SOUR IMM;:INIT");
        second.ask("MEAS?;MEAS?");

        assertThat(once("FETC?")).isEqualTo(Rig.NO_NUMBER);
    }

    @Test
    void aRefusalPassesToTheConnectionsAfterItsOwn() throws IOException {
        once("CONF:VOLT 1e6");

        assertThat(once("READ?")).isEqualTo(Rig.NO_NUMBER);
        assertThat(once("READ?")).isEqualTo(Rig.NO_NUMBER);
        assertThat(Double.valueOf(first.ask("READ?"))).isCloseTo(2, within(0.005));
        assertThat(once("SYST:ERR?")).startsWith("-222,");
        assertThat(Double.valueOf(once("READ?"))).isCloseTo(2, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ?", "MEAS?", "INIT;FETC?"})
    void abortStopsAQueryOnTheSameConnection(String query) throws Exception {
        HeldMeter meter = new HeldMeter(rig);
        first.write(query + "\n");
        Rig.await(() -> meter.streams.get() == 1);

        assertThat(first.ask("*CLS\nabort")).isEqualTo(Rig.NO_NUMBER);

        assertThat(first.ask("*OPC?")).isEqualTo("1");
        Rig.await(() -> meter.streams.get() == 0);
    }

    @Test
    void abortEndsAWaitForATriggerThatWasNeverSent() throws IOException {
        assertThat(first.ask("TRIG:SOUR BUS;:INIT;*OPC?\nABOR")).isEqualTo("1");
    }

    @Test
    void aLongAndSlowAnswerLeavesInOneWrite() throws Exception {
        List<String> writes = new ArrayList<>();
        Link link = new Link() {
            @Override
            public void send(String text) {
                writes.add(text);
            }

            @Override
            public boolean isWatched() {
                return true;
            }

            /** Each trigger comes only once the answer has been kept waiting. */
            @Override
            public boolean check() {
                rig.ask("*TRG");
                return false;
            }
        };

        try (Conversation conversation = rig.consoles.trusted(Rig.NAME, link, error -> {})) {
            conversation.execute("TRIG:SOUR BUS;COUN 2;:SAMP:COUN 600;:INIT;FETC?");
        }

        assertThat(writes).hasSize(1);
        assertThat(writes.get(0).split(",")).hasSize(1200);
    }

    /** As lxi does it: a new connection, and no wait unless it is a query. */
    private String once(String line) throws IOException {
        try (Peer peer = new Peer(server)) {
            peer.write(line + "\n");
            return line.contains("?") ? peer.read() : "";
        }
    }
}
