package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_ACCEPTED;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;

/**
 * One JSON route.
 *
 * @param path below {@link Panel#DATA}
 * @param keys the arguments that it takes
 */
record Route(String method, String path, Permission permission, List<String> keys, Handler handler) {
    /** Carries out a call whose permission has been checked. */
    interface Handler {
        Response handle(RequestArguments call) throws IOException, ShieldException, CalibrationException;
    }

    static Route get(String path, Handler handler, String... keys) {
        return new Route("GET", path, Permission.VIEW, List.of(keys), handler);
    }

    /** Returns a route that takes its arguments from a JSON body too. */
    static Route post(String path, Permission permission, Handler handler, String... keys) {
        return new Route("POST", path, permission, List.of(keys), call -> {
            call.readJson();
            return handler.handle(call);
        });
    }

    /** Returns a route that begins a step of a calibration or a check. Either takes the meter from its other users. */
    static Route step(
            String path, PanelShields shields, BiConsumer<RequestedShield, RequestArguments> begin, String... keys) {
        return post(
                path,
                Permission.CALIBRATE,
                call -> {
                    begin.accept(shields.find(call), call);
                    return Responses.json(HTTP_ACCEPTED, new Json());
                },
                keys);
    }
}
