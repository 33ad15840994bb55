package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Unarchived;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;

/** The download and the upload of a board's archive. */
final class ArchiveRoutes {
    private final PanelShields shields;

    ArchiveRoutes(PanelShields shields) {
        this.shields = shields;
    }

    List<Route> all() {
        return List.of(
                Route.get("calibration/archive", this::archive, "shield"),
                new Route("POST", "calibration/unarchive", Permission.CALIBRATE, List.of("shield"), this::unarchive));
    }

    /** In base64, as a response's body is text. */
    private Response archive(RequestArguments call) throws ShieldException {
        byte[] zip = shields.find(call).store().archive();
        return Responses.json(
                HTTP_OK, new Json().with("zip", Base64.getEncoder().encodeToString(zip)));
    }

    private Response unarchive(RequestArguments call) throws IOException, ShieldException {
        RequestedShield shield = shields.find(call);
        byte[] zip = shield.upload(call, "unarchive", CalibrationStore.LARGEST_ARCHIVE);
        try {
            Unarchived result = shield.store().by(call.caller()).unarchive(zip);
            return Responses.json(
                    HTTP_OK,
                    new Json()
                            .with("board", result.board())
                            .with("calibrations", result.calibrations())
                            .with("files", result.files())
                            .with("summary", result.summary())
                            .with("remarks", result.remarks()));
        } catch (CalibrationException e) {
            return Responses.error(HTTP_BAD_REQUEST, e);
        }
    }
}
