package org.dmmshield.kura6;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The Jakarta REST adapter on the whiteboard, with stand-ins for Kura's login and its JSON writer. */
class PanelIT {
    private static final List<String> PERMISSIONS = List.of("none", "view", "control", "calibrate");
    private static final String STOP = "dmmshield/v1/stop?shield=bench";
    private static final String TYPE = "Content-Type";
    private static final String JSON = "application/json";
    private static Platform platform;

    private record Route(String method, String path, String permission) {}

    @BeforeAll
    static void start() throws Exception {
        platform = new Platform(Exports.KURA_6_WITH_DRIVER_2);
    }

    @AfterAll
    static void stop() {
        if (platform != null) {
            platform.close();
        }
    }

    @Test
    void everyDataRouteRefusesAnAnonymousCaller() throws Exception {
        assertThat(routes()).allSatisfy(route -> {
            String path = route.path() + "?shield=bench";
            assertThat(platform.send(route.method(), path, "", TYPE, JSON).statusCode())
                    .isEqualTo(401);
            // The panel does not count on Kura's check of the roles.
            HttpResponse<String> unchecked = platform.send(route.method(), path, "", TYPE, JSON, "Unchecked", "yes");
            assertThat(unchecked.statusCode()).isEqualTo(401);
            assertThat(unchecked.body()).contains("Log in first.");
        });
    }

    /** Each call lacks its arguments, so one that is let in changes nothing. */
    @Test
    void everyDataRouteAdmitsOnlyItsPermissionAndHigherOnes() throws Exception {
        assertThat(routes()).allSatisfy(route -> {
            for (String held : PERMISSIONS) {
                boolean enough = PERMISSIONS.indexOf(held) >= PERMISSIONS.indexOf(route.permission());
                assertThat(platform.send(route.method(), route.path(), "", TYPE, JSON, "Role", "dmmshield." + held)
                                .statusCode())
                        .as(held)
                        .isIn(enough ? List.of(200, 400) : List.of(403));
            }
        });
    }

    @Test
    void aStrangerGetsThePageAndNoDataByWayOfIt() throws Exception {
        HttpResponse<String> page = platform.send("GET", "dmmshield/", "");

        assertThat(page.body()).contains("<title>DMM Shield");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'");
        assertThat(platform.send("GET", "dmmshield/main.js", "")
                        .headers()
                        .firstValue(TYPE)
                        .orElseThrow())
                .startsWith("text/javascript");
        assertThat(platform.send("GET", "dmmshield", "")
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .endsWith("/services/dmmshield/");
        assertThat(platform.send("GET", "dmmshield/v1%2Fshields", "").statusCode())
                .isIn(400, 401, 404);
    }

    @Test
    void aBodyAndAQueryArriveAndTheAnswerIsThePanelsOwnJson() throws Exception {
        assertThat(control("dmmshield/v1/probes?shield=bench", "{\"input\":\"4,7 kΩ\"}", platform.origin(), JSON)
                        .statusCode())
                .isEqualTo(200);

        String state = platform.send("GET", "dmmshield/v1/state?shield=bench", "", "Role", "dmmshield.view")
                .body();
        JsonElement probes = JsonParser.parseString(state).getAsJsonObject().get("probes");
        assertThat(probes.getAsJsonObject().get("level").getAsDouble()).isEqualTo(4700);
    }

    @Test
    void aFeedIsWrittenAfterItsFirstState() throws Exception {
        String lines = platform.send(
                        "GET", "dmmshield/v1/live?shield=bench&seconds=1&pause=100", "", "Role", "dmmshield.view")
                .body();

        assertThat(lines.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()))
                .hasSizeGreaterThan(1)
                .allMatch(state -> state.has("elapsed"));
    }

    @Test
    void anotherSiteIsRefusedAndAScriptIsNot() throws Exception {
        assertForbidden("The Origin", control(STOP, "{}", "http://other.example", JSON));
        assertForbidden("The Content-Type", control(STOP, "{}", platform.origin(), "text/plain"));
        assertThat(platform.send("POST", STOP, "{}", "Role", "dmmshield.control", TYPE, "text/plain")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void thePermissionsAreListedForKurasIdentityEditor() throws Exception {
        assertThat(platform.probe("groups").getAsJsonArray())
                .map(JsonElement::getAsString)
                .containsExactlyInAnyOrder(
                        "kura.permission.rest.dmmshield.view",
                        "kura.permission.rest.dmmshield.control",
                        "kura.permission.rest.dmmshield.calibrate");
    }

    private static void assertForbidden(String reason, HttpResponse<String> answer) {
        assertThat(answer.statusCode()).isEqualTo(403);
        assertThat(answer.body()).contains(reason);
    }

    private static HttpResponse<String> control(String path, String body, String origin, String type) throws Exception {
        return platform.send("POST", path, body, "Role", "dmmshield.control", "Origin", origin, TYPE, type);
    }

    private static List<Route> routes() throws Exception {
        List<Route> routes = Stream.of(new Gson().fromJson(platform.probe("routes"), String[].class))
                .map(route -> route.split(" "))
                .map(parts -> new Route(parts[0], "dmmshield/v1/" + parts[1], parts[2].toLowerCase(Locale.ROOT)))
                .toList();
        assertThat(routes).contains(new Route("POST", "dmmshield/v1/calibration/save", "calibrate"));
        return routes;
    }
}
