package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The package on a running Kura, with a simulated shield. */
@Tag("live")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AcceptanceIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final double VOLTS = 3.3;
    private static final double ACCURACY = 0.005;
    private static final Map<String, Object> DC5 = Map.of("scale", "VoltageDC5");
    private static final String RIGHT_VALUE = "ABS(\"value\" - " + VOLTS + ") <= " + ACCURACY;
    private static final String RIGHT_RECORD = RIGHT_VALUE + """
             AND "status" = 'OK' AND "unit" = 'V' AND "scale" = 'VoltageDC5' AND "calibration" = 'USER'
             AND "uncertainty" = 0.005 AND "shield" = 'acceptance-shield' AND "serial" LIKE 'SIM%'""";
    private static final String RIGHT_MILLIVOLTS = "ABS(\"millivolts\" - " + VOLTS * 1000 + ") <= " + ACCURACY * 1000;

    /** What a right record is, in the table of each branch of the graph. */
    private static final Map<String, String> BRANCHES =
            Map.of("triggered", RIGHT_RECORD, "streamed", RIGHT_RECORD, "polled", RIGHT_VALUE, "heard", RIGHT_VALUE);

    private static Records records;
    private static Component asset;

    @BeforeAll
    static void runAGraph() {
        Component shield = GATEWAY.addSimulatedShield("shield", VOLTS + " V");
        Component driver = GATEWAY.add(Component.driver("driver", shield));
        asset = Component.asset("asset", driver)
                .withChannel("volts", "DOUBLE", DC5)
                .withChannel("status", "STRING", Map.of("scale", "VoltageDC5", "yields", "STATUS"))
                .withChannel("uncertainty", "FLOAT", Map.of("scale", "VoltageDC5", "yields", "UNCERTAINTY"))
                .withChannel("serial", "STRING", Map.of("yields", "SERIAL"))
                .withChannel("overloaded", "DOUBLE", Map.of("scale", "VoltageDC50m"))
                .withChannel("misspelt", "DOUBLE", Map.of("scale", "Volts"))
                .withChannel("output", "DOUBLE", Map.of("+type", "WRITE"));
        Component meter = Component.of(
                "org.dmmshield.wire.DmmShield", "triggered", Map.of("shield", shield.pid(), "scale", "VoltageDC5"));
        Component stream =
                Component.of(meter.factoryPid(), "streamed", meter.settings()).with(Map.of("mode", "STREAM"));
        Component polled = Component.asset("polled", driver).withChannel("value", "DOUBLE", DC5);
        Component listening = Component.asset("listening", driver)
                .withChannel("value", "DOUBLE", Map.of("scale", "VoltageDC5", "+listen", true));
        Component scaled = Component.asset("scaled", driver)
                .withChannel(
                        "millivolts",
                        "INTEGER",
                        Map.of(
                                "scale",
                                "VoltageDC5",
                                "+listen",
                                true,
                                "+scale",
                                1000.0,
                                "+scaleoffset.type",
                                "DOUBLE"));

        Graph graph = new Graph();
        records = new Records(GATEWAY, graph);
        GATEWAY.run(graph.chain(asset)
                .chain(Component.timer("meter-timer", 1000), meter, records.store("triggered"))
                .chain(stream, records.store("streamed"))
                .chain(Component.timer("asset-timer", 1000), polled, records.store("polled"))
                .chain(listening, records.store("heard"))
                .chain(scaled, records.store("scaled")));
    }

    @Test
    @Order(1)
    void eachChannelOfAnAssetHasItsOwnValueOrFailure() {
        Wait.until(
                () -> assertThat(GATEWAY.read(asset, "volts").number("volts")).isCloseTo(VOLTS, within(ACCURACY)));

        Channels channels = GATEWAY.read(asset);

        assertThat(channels.number("volts")).isCloseTo(VOLTS, within(ACCURACY));
        assertThat(channels.text("status")).isEqualTo("OK");
        assertThat(channels.number("uncertainty")).isEqualTo(ACCURACY);
        assertThat(channels.text("serial")).startsWith("SIM");
        assertThat(channels.failure("overloaded")).startsWith("OVERLOAD");
        assertThat(channels.failure("misspelt")).contains("scale", "Volts");
    }

    @Test
    @Order(2)
    void aWriteIsRefused() {
        Map<String, Object> write =
                Map.of("channels", List.of(Map.of("name", "output", "type", "DOUBLE", "value", "1")));

        JsonElement answer = GATEWAY.rest().call("POST", "assets/" + asset.pid() + "/_write", write);

        assertThat(Channels.of(answer).records().get("output").toString()).contains("FAILURE", "only measures");
    }

    @Test
    @Order(3)
    void wireComponentsAndAssetsEmitTheRightValues() {
        BRANCHES.forEach((table, right) -> awaitRecords(table, right));

        assertThat(records.has(1, "streamed", "\"value\" > 3.4"))
                .as("a value that was never measured")
                .isFalse();
    }

    @Test
    @Order(4)
    void aListenerIsScaledBeforeItIsRounded() {
        awaitRecords("scaled", RIGHT_MILLIVOLTS);
    }

    @Test
    @Order(5)
    void theExamplesUseOnlyWhatTheGatewayOffers() throws IOException {
        JsonElement metadata = GATEWAY.rest().get("wire/v1/metadata");
        Map<String, Set<String>> keys = new HashMap<>();
        Json.objects(GATEWAY.rest().get("configuration/v2/factoryComponents/ocd"), "configs")
                .filter(factory -> factory.has("definition"))
                .forEach(factory ->
                        keys.put(Json.text(factory, "pid"), ids(Json.objects(factory.get("definition"), "ad"))));
        Json.objects(metadata, "wireComponentDefinitions")
                .forEach(factory ->
                        keys.put(Json.text(factory, "factoryPid"), ids(Json.objects(factory, "componentOCD"))));
        Set<String> channelKeys = ids(Stream.concat(
                Json.objects(metadata, "assetChannelDescriptor"),
                Json.objects(metadata, "driverChannelDescriptors")
                        .filter(driver -> Json.text(driver, "factoryPid").equals("org.dmmshield.Driver"))
                        .flatMap(driver -> Json.objects(driver, "channelDescriptor"))));

        for (Example example : Example.all()) {
            for (Example.Part part : example.parts()) {
                assertThat(keys.keySet()).as("the factories for %s", example).contains(part.factoryPid());
                assertThat(keys.get(part.factoryPid())).as("%s", part).containsAll(part.formKeys());
                assertThat(channelKeys).as("%s", part).containsAll(part.channelKeys());
            }
        }
    }

    @Test
    @Order(6)
    void theGraphResumesAfterAnUpdateWithNoWrongValueAndNoFault() throws IOException {
        BRANCHES.forEach((table, right) -> awaitRecords(table, right));

        GATEWAY.install(GATEWAY.release().next());

        // The gateway's own clock, which may differ from this machine's.
        AtomicLong updated = new AtomicLong();
        Wait.until(() -> updated.set(GATEWAY.read(asset, "volts").time("volts")));
        BRANCHES.forEach((table, right) -> {
            awaitRecords(table, right + " AND \"TIMESTAMP\" > " + updated);
            assertThat(records.has(1, table, "\"value\" IS NOT NULL AND (" + right + ") IS NOT TRUE"))
                    .as("a wrong record in %s", table)
                    .isFalse();
        });
        for (String table : List.of("triggered", "streamed")) {
            assertThat(records.has(1, table, "\"status\" = 'FAULT'"))
                    .as("a fault in %s", table)
                    .isFalse();
        }
        assertThat(GATEWAY.read(asset).number("volts")).isCloseTo(VOLTS, within(ACCURACY));
    }

    private static void awaitRecords(String table, String condition) {
        Wait.until(() -> assertThat(records.has(3, table, condition))
                .as("three records in %s with %s", table, condition)
                .isTrue());
    }

    private static Set<String> ids(Stream<JsonObject> attributes) {
        return attributes.map(attribute -> Json.text(attribute, "id")).collect(Collectors.toSet());
    }
}
