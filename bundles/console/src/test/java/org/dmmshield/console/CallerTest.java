package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.Test;

/** Each way into the console leaves its caller in a save's report, and in the audit log. */
class CallerTest extends OnRig {
    @Test
    void aRunOnStandardInputKeepsItsUserAndItsPoints() throws Exception {
        String lines = "DMMConfig Resistance5k\nSIM:INP 0.05\nDMMCalibZ\nSIM:INP 4700\nDMMCalibP 4.7\nDMMSaveEPROM\n";

        rig.consoles.converse(
                Rig.NAME,
                new ByteArrayInputStream(lines.getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                error -> {});

        assertThat(report().caller().via()).isEqualTo("command line/Digilent");
        assertThat(report().caller().name().orElseThrow()).endsWith(System.getProperty("user.name"));
        assertThat(report().runs())
                .singleElement()
                .satisfies(run -> assertThat(run.rows().get(1).reference()).isEqualTo(4700));
    }

    @Test
    void gogoIsNamed() throws Exception {
        GogoCommands gogo = new GogoCommands(rig.shields, rig.consoles);

        gogo.send(Rig.NAME, "CONF:RES 5000;:CAL:COEF 0.01,0;:CAL:STOR");
        gogo.close();

        assertThat(report().summary()).isEqualTo("Saved by an unnamed user (Gogo/SCPI)");
    }

    @Test
    void aTcpClientIsNamedByItsAddressAlsoWhenItIsRefused() throws Exception {
        InetAddress host = InetAddress.getLoopbackAddress();
        ServerSettings settings =
                ServerSettings.of(Rig.NAME, new InetSocketAddress(host, 0)).withCode("open, sesame");
        try (RecordedLog log = RecordedLog.open();
                ConsoleServer server = rig.consoles.listen(settings);
                Peer peer = new Peer(server)) {
            peer.write("CAL:STOR\nCAL:SEC:STAT OFF,\"open, sesame\"\nCONF:RES 5000;:CAL:COEF 0.01,0;:CAL:STOR\n");
            peer.write("CAL:SEC:STAT OFF,\"a wrong guess\"\n").ask("*OPC?");

            assertThat(report().summary()).endsWith(" at " + host.getHostAddress() + " (TCP/SCPI)");
            assertThat(log.audit()).hasSize(3).allMatch(line -> line.contains("ip=" + host.getHostAddress()));
            assertThat(log.audit().get(0)).contains("Failure", "\"bench\"", "is locked");
            assertThat(log.audit().get(1)).contains("Success", "[Resistance5k]");
            assertThat(log.audit().get(2))
                    .contains("Failure - Calibration unlock")
                    .doesNotContain("guess");
        }
    }

    private SaveReport report() throws Exception {
        List<SavedCalibration> history = rig.store.history();
        return history.get(history.size() - 1).report().orElseThrow();
    }
}
