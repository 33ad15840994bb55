package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The front panel's routes on a running Kura, as a stranger and as an identity with each permission. */
@Tag("live")
class PanelIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    /** Random, since a killed run would leave the identities behind. */
    private static final String PASSWORD = "Aa1-" + UUID.randomUUID();

    private static final List<String> PERMISSIONS = List.of("none", "view", "control", "calibrate");
    private static final Map<String, Rest> SESSIONS = new HashMap<>();
    private static final List<String> IDENTITIES = new ArrayList<>();
    private static Access access;
    private static String shield;

    @BeforeAll
    static void addAShieldAndIdentities() throws GeneralSecurityException {
        access = Access.from(System.getenv());
        shield = GATEWAY.addSimulatedShield("panel", "3.3 V").pid();
        Wait.until(() -> GATEWAY.rest().get(route("state")));
        for (String permission : PERMISSIONS) {
            String name = identity(permission);
            GATEWAY.rest()
                    .call(
                            "POST",
                            "identity/v1/identities",
                            Map.of(
                                    "userName",
                                    name,
                                    "password",
                                    PASSWORD,
                                    "passwordAuthEnabled",
                                    true,
                                    "passwordChangeNeeded",
                                    false,
                                    "permissions",
                                    permission.equals("none") ? List.of() : List.of("rest.dmmshield." + permission)));
            IDENTITIES.add(name);
            SESSIONS.put(permission, Rest.logIn(new Access(access.url(), name, PASSWORD, access.fingerprint())));
        }
    }

    @AfterAll
    static void removeIdentities() {
        IDENTITIES.forEach(name -> GATEWAY.rest().call("DELETE", "identity/v1/identities", Map.of("userName", name)));
    }

    /** Each call lacks its arguments, so one that is let in changes nothing. */
    @ParameterizedTest
    @CsvSource({
        "GET, shields, view",
        "GET, ranges, view",
        "GET, state, view",
        "GET, live, view",
        "GET, health, view",
        "GET, trend, view",
        "GET, calibration, view",
        "GET, calibration/export, view",
        "GET, calibration/archive, view",
        "GET, check, view",
        "GET, check/report, view",
        "POST, measure, control",
        "POST, stop, control",
        "POST, probes, control",
        "POST, calibration/start, calibrate",
        "POST, calibration/point, calibrate",
        "POST, calibration/finish, calibrate",
        "POST, calibration/cancel, calibrate",
        "POST, calibration/save, calibrate",
        "POST, calibration/discard, calibrate",
        "POST, calibration/revert, calibrate",
        "POST, calibration/restore-factory, calibrate",
        "POST, calibration/import, calibrate",
        "POST, calibration/preview, calibrate",
        "POST, calibration/unarchive, calibrate",
        "POST, calibration/read, calibrate",
        "POST, check/start, calibrate",
        "POST, check/take, calibrate",
        "POST, check/skip, calibrate",
        "POST, release, calibrate"
    })
    void aRouteAdmitsOnlyItsPermissionAndHigherOnes(String method, String route, String needed) throws Exception {
        String path = "dmmshield/v1/" + route;

        assertThat(send(stranger(), method, path, "").statusCode())
                .as("anonymous")
                .isEqualTo(401);
        for (String held : PERMISSIONS) {
            int status = SESSIONS.get(held).send(method, path, null).statusCode();
            assertThat(status)
                    .as(held)
                    .isIn(PERMISSIONS.indexOf(held) < PERMISSIONS.indexOf(needed) ? List.of(403) : List.of(200, 400));
        }
    }

    @Test
    void aStrangerGetsThePageAndNoDataByWayOfIt() throws Exception {
        HttpResponse<String> page = send(stranger(), "GET", "dmmshield/", "");

        assertThat(page.body()).contains("<title>DMM Shield").doesNotContain(shield);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElse(""))
                .startsWith("default-src 'none'");
        assertThat(send(stranger(), "GET", "dmmshield/main.js", "")
                        .headers()
                        .firstValue("Content-Type")
                        .orElse(""))
                .startsWith("text/javascript");
        assertThat(send(stranger(), "GET", "dmmshield", "")
                        .headers()
                        .firstValue("Location")
                        .orElse(""))
                .endsWith("/services/dmmshield/");
        assertThat(send(stranger(), "GET", "dmmshield/v1%2Fshields", "").statusCode())
                .isIn(400, 401, 404);
    }

    @Test
    void aSessionWithoutItsTokenIsRefused() throws Exception {
        HttpClient browser = stranger();
        String login = "{\"username\":\"" + identity("calibrate") + "\",\"password\":\"" + PASSWORD + "\"}";
        assertThat(send(browser, "POST", "session/v1/login/password", login).statusCode())
                .isEqualTo(200);

        assertThat(send(browser, "POST", route("stop"), "{}").statusCode()).isEqualTo(401);
    }

    @Test
    void anotherSiteIsRefusedWhateverItsLoginAndAScriptIsNot() throws Exception {
        HttpClient client = stranger();
        String login = "{\"username\":\"" + identity("control") + "\",\"password\":\"" + PASSWORD + "\"}";
        send(client, "POST", "session/v1/login/password", login);
        String token = Json.text(
                JsonParser.parseString(
                        send(client, "GET", "session/v1/xsrfToken", "").body()),
                "xsrfToken");
        String own = access.url().getScheme() + "://" + access.url().getRawAuthority();

        assertThat(stop(client, token, "Origin", own)).startsWith("200");
        assertThat(stop(client, token, "Origin", "https://other.example"))
                .startsWith("403")
                .contains("The Origin");
        assertThat(stop(client, token, "Origin", own, "Content-Type", "text/plain"))
                .startsWith("403")
                .contains("The Content-Type");
        assertThat(stop(client, token, "Content-Type", "text/plain")).startsWith("200");
        assertThat(stop(client, token, "Content-Type", "application/x-www-form-urlencoded"))
                .startsWith("200");
    }

    @Test
    void kuraListsThePermissionsAndGivesItsAdministratorAll() {
        assertThat(GATEWAY.rest().get("identity/v1/definedPermissions").toString())
                .contains("rest.dmmshield.view", "rest.dmmshield.control", "rest.dmmshield.calibrate");
        assertThat(Json.text(GATEWAY.rest().get("dmmshield/v1/shields"), "permission"))
                .isEqualTo("CALIBRATE");
    }

    @Test
    void aViewerSeesWhatAControllerMeasures() {
        SESSIONS.get("control").call("POST", route("probes"), Map.of("input", "4,7 kΩ"));
        SESSIONS.get("control").call("POST", route("measure"), Map.of("range", "Resistance5k"));
        Rest viewer = SESSIONS.get("view");
        String use = Json.objects(viewer.get(route("state")), "uses")
                .filter(any -> any.get("panel").getAsBoolean())
                .map(own -> Json.text(own, "id"))
                .findFirst()
                .orElseThrow();

        Wait.until(() -> assertThat(Json.objects(viewer.get(route("state") + "&use=" + use), "readings"))
                .anySatisfy(reading ->
                        assertThat(reading.get("value").getAsDouble()).isCloseTo(4700, within(5.0))));
        SESSIONS.get("control").call("POST", route("stop"), null);
    }

    @Test
    void aScaleIsCalibratedAndSaved() {
        step("start", Map.of("scale", "VoltageAC5"));
        SESSIONS.get("calibrate").call("POST", route("probes"), Map.of("input", "0 V"));
        step("point", Map.of("point", "ZERO"));
        SESSIONS.get("calibrate").call("POST", route("probes"), Map.of("input", "4.55 V"));
        step("point", Map.of("point", "POSITIVE", "reference", "4.5 V"));
        step("finish", Map.of());
        step("save", Map.of("note", "23 °C"));

        JsonElement sheet = SESSIONS.get("view").get(route("calibration"));
        JsonObject report = Json.objects(sheet, "reports").findFirst().orElseThrow();
        assertThat(Json.text(report, "fate")).isEqualTo("SAVED");
        assertThat(report.get("errorAsFound").getAsDouble()).isCloseTo(1, within(0.05));
        assertThat(Json.objects(sheet, "history").map(saved -> Json.text(saved, "note")))
                .endsWith("23 °C");
        assertThat(SESSIONS.get("view")
                        .send("GET", route("calibration/export"), null)
                        .body())
                .startsWith("index,scale,mult,add,serial");
        step("restore-factory", Map.of());
    }

    @Test
    void aLargeBodyIsRefused() {
        HttpResponse<String> answer =
                SESSIONS.get("control").send("POST", route("measure"), Map.of("range", "x".repeat(5000)));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("4096 bytes");
    }

    private static void step(String name, Map<String, String> arguments) {
        Rest rest = SESSIONS.get("calibrate");
        rest.call("POST", route("calibration/" + name), arguments);
        Wait.until(() -> assertThat(Json.text(rest.get(route("state")), "step", "outcome"))
                .isNotEqualTo("RUNNING"));
        JsonElement state = rest.get(route("state"));
        assertThat(Json.text(state, "step", "outcome"))
                .as(Json.text(state, "step", "message"))
                .isEqualTo("DONE");
    }

    private static String stop(HttpClient client, String token, String... headers) throws Exception {
        HttpRequest.Builder request = request("POST", route("stop"), "{}").header("X-XSRF-Token", token);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> answer = client.send(request.build(), BodyHandlers.ofString());
        return answer.statusCode() + " " + answer.body();
    }

    private static String route(String name) {
        return "dmmshield/v1/" + name + "?shield=" + shield;
    }

    private static String identity(String permission) {
        return "acceptance." + permission;
    }

    private static HttpClient stranger() throws GeneralSecurityException {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .cookieHandler(new CookieManager())
                .sslContext(new Trust(access).context())
                .build();
    }

    private static HttpResponse<String> send(HttpClient client, String method, String path, String body)
            throws IOException, InterruptedException {
        return client.send(request(method, path, body).build(), BodyHandlers.ofString());
    }

    private static HttpRequest.Builder request(String method, String path, String body) {
        return HttpRequest.newBuilder(access.url().resolve("services/" + path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(body));
    }
}
