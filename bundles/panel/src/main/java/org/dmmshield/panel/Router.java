package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.Texts;

/** Finds a request's route, guards it, and turns a refusal into a status. */
final class Router implements Panel {
    /** The server's threads are few, and on Kura they serve its console too. */
    static final int MOST_AT_ONCE = 8;

    private final CalibrationRoutes calibration;
    private final List<Route> routes;
    private final Semaphore seats = new Semaphore(MOST_AT_ONCE);

    Router(PanelShields shields) {
        calibration = new CalibrationRoutes(shields);
        routes = Stream.of(
                        new MeterRoutes(shields).all(),
                        calibration.all(),
                        new ArchiveRoutes(shields).all(),
                        new CheckRoutes(shields).all())
                .flatMap(List::stream)
                .toList();
    }

    List<Route> routes() {
        return routes;
    }

    @Override
    public Response answer(Request request) {
        try {
            if (request.path().startsWith(DATA)) {
                return serve(permittedRoute(request), request);
            }
            requireMethod("GET", request);
            return Page.file(request.path());
        } catch (HttpRefusal e) {
            return Responses.error(e.status(), e);
        } catch (IllegalArgumentException | IOException e) {
            return Responses.error(HTTP_BAD_REQUEST, e);
        } catch (CalibrationException e) {
            return Responses.error(HTTP_CONFLICT, e);
        } catch (ShieldException e) {
            return Responses.error(HTTP_UNAVAILABLE, e);
        }
    }

    private Route permittedRoute(Request request) {
        Permission held = request.permission().orElseThrow(() -> new HttpRefusal(HTTP_UNAUTHORIZED, "Log in first."));
        Route route = routes.stream()
                .filter(candidate -> request.path().equals(DATA + candidate.path()))
                .findFirst()
                .orElseThrow(() ->
                        new HttpRefusal(HTTP_NOT_FOUND, "There is no route " + Texts.quote(request.path()) + "."));
        requireMethod(route.method(), request);
        if (held.compareTo(route.permission()) < 0) {
            String reason =
                    "This needs the permission to " + route.permission().name().toLowerCase(Locale.ROOT) + ".";
            calibration.logForbidden(route, request, reason);
            throw new HttpRefusal(HTTP_FORBIDDEN, reason);
        }
        return route;
    }

    private Response serve(Route route, Request request) throws IOException, ShieldException, CalibrationException {
        if (!seats.tryAcquire()) {
            throw new HttpRefusal(
                    HTTP_UNAVAILABLE, "The panel is busy with " + MOST_AT_ONCE + " other requests. Try again.");
        }
        try {
            return route.handler().handle(new RequestArguments(request, route.keys()));
        } finally {
            seats.release();
        }
    }

    private static void requireMethod(String method, Request request) {
        if (!request.method().equals(method)) {
            throw new HttpRefusal(HTTP_BAD_METHOD, "This address takes " + method + " only.");
        }
    }
}
