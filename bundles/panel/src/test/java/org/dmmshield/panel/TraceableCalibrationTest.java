package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports, the audit log and the archive, through the panel. */
class TraceableCalibrationTest extends OnRig {
    private static final byte[] NONE = {};

    private static Response asAda(Rig gateway, Permission held, String route, String query, byte[] body) {
        return gateway.router.answer(new Request(
                "POST",
                "v1/calibration/" + route,
                "shield=bench&" + query,
                new ByteArrayInputStream(body),
                Optional.of(held),
                Optional.of("ada"),
                Optional.of("192.0.2.7")));
    }

    private void calibrate() {
        rig.step("start", "{'scale':'VoltageDC5'}");
        takePoints("4.55");
        rig.step("finish", "");
        asAda(rig, Permission.CALIBRATE, "save", "", NONE);
        rig.endOfStep();
    }

    @Test
    void aReportOutlastsThePanelAndItsNewFieldsComeOnRequest() {
        calibrate();
        rig.shields.add(rig.meter);

        JsonObject sheet = rig.get("calibration", "details=true");

        JsonObject run = sheet.getAsJsonArray("reports").get(0).getAsJsonObject();
        JsonObject save =
                sheet.getAsJsonArray("history").get(1).getAsJsonObject().getAsJsonObject("report");
        assertThat(save.get("summary").getAsString()).isEqualTo("Saved by ada at 192.0.2.7 (panel)");
        assertThat(save.getAsJsonArray("runs")).containsExactly(run);
        assertThat(sheet.getAsJsonArray("scales")
                        .get(Scale.VoltageDC5.index())
                        .getAsJsonObject()
                        .get("calibrated"))
                .isEqualTo(run.get("time"));
        assertThat(sheet.toString()).containsOnlyOnce("\"calibrated\"");
        assertThat(rig.get("calibration", "").toString()).doesNotContain("\"calibrated\"", "\"report\"");
    }

    @Test
    void whatThePanelItselfRefusesIsInTheAuditLog() {
        try (RecordedLog log = RecordedLog.open()) {
            asAda(rig, Permission.CONTROL, "revert", "number=1", NONE);
            asAda(rig, Permission.CALIBRATE, "restore-factory", "fingerprint=stale", NONE);
            rig.endOfStep();
            asAda(rig, Permission.CALIBRATE, "unarchive", "", new byte[CalibrationStore.LARGEST_ARCHIVE + 1]);
            rig.step("start", "{'scale':'VoltageDC5'}");
            asAda(rig, Permission.CALIBRATE, "save", "", NONE);

            assertThat(log.audit())
                    .allMatch(line -> line.startsWith("WARN {entrypoint=panel, identity=ada, ip=192.0.2.7}"))
                    .map(line -> line.replaceAll(".*Failure - Calibration (\\S+) on shield \"bench\".*", "$1"))
                    .containsExactly("revert", "restore-factory", "unarchive", "save");
        }
    }

    @Test
    void aDownloadedArchiveOpensOnAnotherGatewayAndADamagedOneDoesNot(@TempDir Path state) {
        calibrate();
        byte[] zip = Base64.getDecoder()
                .decode(rig.get("calibration/archive", "").get("zip").getAsString());

        try (Rig other = new Rig(Shield.named("bench", state))) {
            assertRefused(
                    asAda(other, Permission.CALIBRATE, "unarchive", "", Arrays.copyOf(zip, zip.length - 1)),
                    400,
                    "damaged");
            assertThat(asAda(other, Permission.CALIBRATE, "unarchive", "", zip).body())
                    .contains("\"calibrations\":2");
            assertThat(other.get("calibration", "details=true").toString()).contains("Saved by ada");
            assertThat(other.board.counters().eepromWordWrites()).isZero();
        }
    }
}
