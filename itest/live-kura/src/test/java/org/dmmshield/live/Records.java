package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Stores wire records in a database of its own, in memory, and answers yes-or-no questions about them.
 *
 * <p>Kura's REST API shows neither wire records nor tables, but it reads assets, and an asset can remember one bit. Each
 * answer has a query that emits only while that answer is true, and so triggers a read of an asset with a limit. The limit
 * watches a second simulated shield. When that shield's level rises above the limit and falls back into the hysteresis,
 * only the asset that was triggered meanwhile still says {@code HIGH}.
 */
final class Records {
    private static final double CLEAR = 1;
    private static final double HOLD = 3;
    private static final double ARMED = 4.5;
    private static final Map<String, Object> LEVEL = Map.of("scale", "VoltageDC5", "rate", "40");
    private static final Map<String, Object> LATCH =
            Map.of("scale", "VoltageDC5", "rate", "40", "yields", "LIMIT", "limit.high", "4", "limit.hysteresis", "2");

    private record Answer(Component query, Component latch) {}

    private final Gateway gateway;
    private final Component database;
    private final Component shield;
    private final Answer yes;
    private final Answer no;

    Records(Gateway gateway, Graph graph) {
        this.gateway = gateway;
        database = gateway.add(Component.of(
                "org.eclipse.kura.core.db.H2DbService",
                "database",
                Map.of("db.connector.url", "jdbc:h2:mem:dmmshield-acceptance")));
        shield = gateway.addSimulatedShield("latch-shield", CLEAR + " V");
        Component driver = gateway.add(Component.driver("latch-driver", shield));
        yes = answer("yes", driver, graph);
        no = answer("no", driver, graph);
    }

    /** Returns a wire component that stores what it receives in this table. */
    Component store(String table) {
        return Component.of(
                "org.eclipse.kura.wire.WireRecordStore",
                table + "-store",
                Map.of("store.name", table, "WireRecordStoreProvider.target", database.filter()));
    }

    /** Returns whether a table has at least so many records that meet an SQL condition. */
    boolean has(int count, String table, String condition) {
        String counted = "SELECT 1 WHERE (SELECT COUNT(*) FROM \"" + table + "\" WHERE " + condition + ")";
        gateway.change(yes.query(), Map.of("query", counted + " >= " + count));
        gateway.change(no.query(), Map.of("query", counted + " < " + count));
        AtomicBoolean answer = new AtomicBoolean();
        Wait.until(() -> {
            settleAt(CLEAR);
            assertThat(List.of(isSet(yes), isSet(no))).as("cleared latches").containsOnly(false);
            settleAt(ARMED);
            settleAt(HOLD);
            answer.set(isSet(yes));
            assertThat(isSet(no))
                    .as("one answer to %s; if there is none, see Kura's log", counted)
                    .isNotEqualTo(answer.get());
        });
        return answer.get();
    }

    private Answer answer(String name, Component driver, Graph graph) {
        Answer answer = new Answer(
                Component.of(
                        "org.eclipse.kura.wire.WireRecordQuery",
                        name + "-query",
                        Map.of(
                                "query",
                                "SELECT 1 WHERE FALSE",
                                "emit.on.empty.result",
                                false,
                                "QueryableWireRecordStoreProvider.target",
                                database.filter())),
                Component.asset(name + "-latch", driver)
                        .withChannel("level", "DOUBLE", LEVEL)
                        .withChannel("latch", "STRING", LATCH));
        graph.chain(Component.timer(name + "-timer", 100), answer.query(), answer.latch());
        return answer;
    }

    private void settleAt(double volts) {
        gateway.change(shield, Map.of("level", volts + " V"));
        // A plain read leaves the latch alone: only the prepared read has a memory.
        Wait.until(() ->
                assertThat(gateway.read(yes.latch(), "level").number("level")).isCloseTo(volts, within(0.1)));
    }

    private boolean isSet(Answer answer) {
        return gateway.read(answer.latch()).text("latch").equals("HIGH");
    }
}
