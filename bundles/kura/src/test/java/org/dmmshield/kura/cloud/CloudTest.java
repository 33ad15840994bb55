package org.dmmshield.kura.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.message.KuraPayload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DMM-V1 as a cloud connection calls it, on simulated shields. */
class CloudTest implements RequestHandlerRegistry {
    private static final byte[] NO_BODY = {};

    private final RecordedLog log = RecordedLog.open();
    private final CloudComponent cloud = new CloudComponent();
    private final Map<String, RequestHandler> handlers = new HashMap<>();
    private final List<ShieldMeter> meters = new ArrayList<>();
    private SimulatedBoard board;
    private EepromStore store;

    @TempDir
    Path state;

    @Override
    public void registerRequestHandler(String id, RequestHandler handler) {
        handlers.put(id, handler);
    }

    @Override
    public void unregister(String id) {
        handlers.remove(id);
    }

    @BeforeEach
    void start() throws Exception {
        addShield("bench", "SIM000000001");
        cloud.addRegistry(this);
        cloud.configure(Map.of());
    }

    @AfterEach
    void stop() {
        meters.forEach(ShieldMeter::close);
        cloud.removeRegistry(this);
        log.close();
        assertThat(handlers).isEmpty();
    }

    @Test
    void healthListsEveryShieldOrTheNamedOneAndTouchesNoPin() throws Exception {
        addShield("rack/2", "SIM000000002");
        long clocks = board.counters().clocks();

        assertThat(json("GET/shields").toString()).isEqualTo("[\"bench\",\"rack/2\"]");
        assertThat(json("GET/health").getAsJsonArray()).hasSize(2);
        assertThat(json("GET/health/rack/2").getAsJsonArray())
                .singleElement()
                .asString()
                .contains("\"shield\":\"rack/2\"", "\"faulty\":false");
        assertThat(board.counters().clocks()).isEqualTo(clocks);
        assertThat(refusal("GET/history", NO_BODY)).isEqualTo("400 Name a shield. The choices are bench, rack/2.");
    }

    @Test
    void aReadingIsARecordAndSoIsAFault() {
        JsonObject record =
                json("EXEC/read", "scale=VoltageDC5", "limit.high=3").getAsJsonObject();
        assertThat(record.get("value").getAsDouble()).isCloseTo(3.3, within(0.005));
        assertThat(record.get("limit").getAsString()).isEqualTo("HIGH");

        board.unplug();

        assertThat(json("EXEC/read/bench", "scale=VoltageDC50").toString())
                .contains("\"FAULT\"")
                .doesNotContain("\"value\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET/volts          |                  |    | 400 There is no request "GET/volts". The choices are GET/shields,
            GET                |                  |    | 400 There is no request
            DEL/history        |                  |    | 400 There is no request
            GET/health/rack    |                  |    | 404 No shield is named "rack". The choices are bench.
            GET/health/bench   | shield=rack      |    | 400 The topic and the metric
            EXEC/read          |                  |    | 400 Give the metric scale
            EXEC/read          | scael=VoltageDC5 |    | 400 EXEC/read takes no "scael"
            EXEC/read          | scale=Volts      |    | 400 Setting scale:
            EXEC/read          | scale=VoltageDC5 | {} | 400 EXEC/read takes no body
            EXEC/revert/bench  |                  |    | 400 Give the metric number
            EXEC/revert/bench  | number=99        |    | 409
            EXEC/restore-factory |                |    | 400 A change must name its shield
            PUT/archive/bench  |                  |    | 400 PUT/archive needs a file
            PUT/archive/bench  |                  | PK | 409
            PUT/calibration/bench |               | ,, | 409
            """)
    void aBadRequestGetsItsCause(String topic, String metric, String body, String expected) {
        cloud.configure(Map.of("allow.calibration", true));
        String[] metrics = metric == null ? new String[0] : new String[] {metric};

        assertThat(refusal(topic, body == null ? NO_BODY : body.getBytes(UTF_8), metrics))
                .startsWith(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "false", "perhaps"})
    void everyChangeIsRefusedAndAuditedUntilTheOperatorAllowsIt(String setting) throws Exception {
        byte[] export = body("GET/calibration", NO_BODY);
        byte[] archive = body("GET/archive", NO_BODY);
        cloud.configure(Map.of("allow.calibration", true));
        cloud.configure(Map.of("allow.calibration", setting));
        long clocks = board.counters().clocks();

        assertThat(List.of(
                        refusal("PUT/calibration/bench", export),
                        refusal("PUT/archive/bench", archive),
                        refusal("EXEC/revert/bench", NO_BODY, "number=1"),
                        refusal("EXEC/restore-factory/bench", NO_BODY)))
                .allMatch(reply -> reply.startsWith("403 Changes from the cloud are off."));
        assertThat(board.counters().clocks()).isEqualTo(clocks);
        assertThat(log.audit()).filteredOn(line -> line.contains("office")).hasSize(4);
    }

    @Test
    void theHistoryShowsWhoChangedWhatAndTheRunsPoints() throws Exception {
        cloud.configure(Map.of("allow.calibration", true));
        byte[] export = body("GET/calibration", NO_BODY);
        Coefficients found = store.current().coefficients(Scale.VoltageDC5);
        store.applyRun(new CalibrationReport(
                Instant.now(),
                store.current().serial(),
                Scale.VoltageDC5,
                found,
                new Coefficients(found.mult() + 0.001f, found.add()),
                List.of(new CalibrationReport.Row(Point.POSITIVE, 5, 4.5, 5))));
        store.by(Caller.via("panel").named("ada")).save("", Progress.NONE);

        body("PUT/calibration/bench", export, "note=as before");

        assertThat(store.current().coefficients(Scale.VoltageDC5)).isEqualTo(found);
        JsonArray history = json("GET/history").getAsJsonArray();
        JsonObject run = history.get(history.size() - 2).getAsJsonObject();
        assertThat(run.toString()).contains("\"by\":\"ada\"", "\"error_as_found\":10.0", "\"as_found\":4.5");
        assertThat(history.get(history.size() - 1).toString())
                .contains("\"note\":\"as before\",\"kind\":\"IMPORT\",\"via\":\"cloud\",\"by\":\"office\"");

        json("EXEC/revert/bench", "number=" + run.get("number"));
        assertThat(store.current().coefficients(Scale.VoltageDC5)).isNotEqualTo(found);
        json("EXEC/restore-factory/bench");
        assertThat(store.current().user()).isEqualTo(store.current().factory());
    }

    @Test
    void anArchiveOpensOnAnotherGateway() throws Exception {
        cloud.configure(Map.of("allow.calibration", true));
        byte[] archive = body("GET/archive", NO_BODY);
        addShield("new", "SIM000000002");

        JsonObject opened = parse(body("PUT/archive/new", archive)).getAsJsonObject();

        assertThat(opened.get("board").getAsString()).isEqualTo("SIM000000001");
        assertThat(opened.get("files").getAsInt()).isPositive();
    }

    @Test
    void whileOneReadingIsUnderWayASecondIsRefusedAndHealthIsNot() throws Exception {
        CompletableFuture<String> meanwhile = new CompletableFuture<>();
        board.at(
                board.pins().timeline().nanos() + 1_000_000,
                () -> meanwhile.complete(refusal("EXEC/read", NO_BODY, "scale=VoltageDC5") + json("GET/health")));

        json("EXEC/read", "scale=VoltageDC5");

        assertThat(meanwhile.get()).startsWith("503 Another reading").contains("\"faulty\"");
    }

    /** Each has a state folder of its own, as on another gateway. */
    private void addShield(String name, String serial) throws Exception {
        board = SimulatedBoard.virtual(Shield.named(name, state.resolve(serial)), SimulatedBoard.newImage(serial));
        board.apply(Signal.constant(3.3, Unit.VOLT));
        store = new EepromStore(new PinBus(board.pins()));
        ShieldMeter meter = ShieldMeter.start(store);
        meter.read(Scale.VoltageDC5);
        meters.add(meter);
        cloud.addMeter(meter);
        cloud.addStore(store, Map.of(Meter.SHIELD, name));
    }

    private JsonElement json(String topic, String... metrics) {
        return parse(body(topic, NO_BODY, metrics));
    }

    private static JsonElement parse(byte[] body) {
        return JsonParser.parseString(new String(body, UTF_8));
    }

    private byte[] body(String topic, byte[] body, String... metrics) {
        KuraPayload reply = send(topic, body, metrics);
        assertThat(reply.metrics()).isEqualTo(Map.of("response.code", 200));
        return reply.getBody();
    }

    private String refusal(String topic, byte[] body, String... metrics) {
        Map<String, Object> reply = send(topic, body, metrics).metrics();
        return reply.get("response.code") + " " + reply.get("response.exception.message");
    }

    private KuraPayload send(String topic, byte[] body, String... metrics) {
        KuraPayload payload = new KuraPayload();
        payload.addMetric("request.id", "1");
        payload.addMetric("requester.client.id", "office");
        List.of(metrics).forEach(metric -> payload.addMetric(metric.split("=")[0], metric.split("=")[1]));
        payload.setBody(body);
        List<String> path = List.of(topic.split("/"));
        KuraMessage request = new KuraMessage(payload, Map.of("args", path.subList(1, path.size())));
        RequestHandler handler = handlers.get("DMM-V1");
        try {
            KuraMessage reply =
                    switch (path.get(0)) {
                        case "GET" -> handler.doGet(null, request);
                        case "PUT" -> handler.doPut(null, request);
                        case "EXEC" -> handler.doExec(null, request);
                        default -> handler.doDel(null, request);
                    };
            return reply.getPayload();
        } catch (KuraException e) {
            throw new AssertionError(e);
        }
    }
}
