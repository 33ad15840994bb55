package org.dmmshield.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;
import org.dmmshield.transport.PinBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordEmitterTest {
    private final RecordedLog log = RecordedLog.open();
    private final SimulatedBoard board = SimulatedBoard.virtual();
    private final EepromStore store = new EepromStore(new PinBus(board.pins()));
    private final Meters meters = new Meters();
    private final BlockingQueue<Map<String, Object>> records = new SynchronousQueue<>();
    private volatile Runnable downstream = () -> {};
    private volatile boolean finished;
    private final RecordEmitter feed = new RecordEmitter(meters, this::receive, Duration.ZERO);
    private ShieldMeter meter;

    @BeforeEach
    void startMeter() {
        board.apply(Signal.constant(3.3, Unit.VOLT));
        meter = ShieldMeter.start(store);
        meters.add(meter);
    }

    @AfterEach
    void close() {
        finished = true;
        feed.close();
        meter.close();
        log.close();
        assertThat(board.violations()).isEmpty();
    }

    /** Hands a record to the test, so that the feed runs no faster than the test looks. */
    private void receive(Map<String, Object> record) {
        downstream.run();
        try {
            boolean taken = false;
            while (!taken && !finished) {
                taken = records.offer(record, 10, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            throw new AssertionError("Downstream code was interrupted", e);
        }
    }

    private void configure(Object... keysAndValues) {
        Map<String, Object> properties =
                new HashMap<>(Map.of("kura.service.pid", "feed", "shield", "sim", "scale", "VoltageDC5"));
        for (int i = 0; i < keysAndValues.length; i += 2) {
            properties.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        feed.configure(new Settings(properties));
    }

    private Map<String, Object> triggered() throws InterruptedException {
        feed.trigger();
        return records.take();
    }

    @Test
    void eachEnvelopeGivesOneRecord() throws Exception {
        configure();

        for (long sequence = 1; sequence <= 3; sequence++) {
            Map<String, Object> record = triggered();

            assertThat(record)
                    .containsEntry("sequence", sequence)
                    .containsEntry("status", "OK")
                    .doesNotContainKey("merged");
            assertThat((Double) record.get("value")).isCloseTo(3.3, within(0.005));
        }
    }

    @Test
    void envelopesThatComeTooFastNeverBlockAndAreMergedAndCounted() throws Exception {
        CompletableFuture<Void> measuring = new CompletableFuture<>();
        CompletableFuture<Void> proceed = new CompletableFuture<>();
        board.at(board.pins().timeline().nanos() + 1_000_000, () -> {
            measuring.complete(null);
            proceed.join();
        });
        configure();
        feed.trigger();
        measuring.get();

        for (int i = 0; i < 50; i++) {
            feed.trigger();
        }
        proceed.complete(null);

        assertThat(records.take()).doesNotContainKey("merged");
        assertThat(records.take()).containsEntry("merged", 49L);
        assertThat(triggered()).containsEntry("sequence", 3L).doesNotContainKey("merged");
    }

    @Test
    void aStreamEmitsEveryAverageWithoutATrigger() throws Exception {
        configure("mode", "STREAM", "average", 5);

        long first = (Long) records.take().get("time");
        long second = (Long) records.take().get("time");

        assertThat(second - first).isCloseTo(5 * 400, within(30L));
    }

    @Test
    void aStreamOutlivesItsMeterAndGoesOnCounting() throws Exception {
        configure("mode", "STREAM");
        List<Map<String, Object>> seen = new ArrayList<>(List.of(records.take()));

        meters.remove(meter);
        meter.close();
        do {
            seen.add(records.take());
        } while (!String.valueOf(seen.get(seen.size() - 1).get("error")).contains("No shield is named"));
        startMeter();
        do {
            seen.add(records.take());
        } while (!seen.get(seen.size() - 1).get("status").equals("OK"));

        assertThat(seen)
                .extracting(record -> record.get("sequence"))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, seen.size()).boxed().toList());
    }

    @ParameterizedTest
    @CsvSource({"STREAM, 2", "TRIGGERED, 1"})
    void aShortAbsenceIsAGapInAStreamAndAWaitForATrigger(String mode, long step) throws Exception {
        try (RecordEmitter patient = new RecordEmitter(meters, this::receive, Duration.ofHours(1))) {
            patient.configure(new Settings(Map.of("shield", "sim", "mode", mode)));
            CompletableFuture<Void> stopped = new CompletableFuture<>();
            board.at(board.pins().timeline().nanos() + 10_000_000_000L, () -> {
                meters.remove(meter);
                meter.close();
                stopped.complete(null);
            });
            SimulatedBoard next = SimulatedBoard.virtual();
            next.apply(Signal.constant(1, Unit.VOLT));
            stopped.thenRun(() -> {
                meter = ShieldMeter.start(new EepromStore(new PinBus(next.pins())));
                meters.add(meter);
            });

            long before;
            Map<String, Object> record = Map.of("sequence", 0L);
            do {
                before = (Long) record.get("sequence");
                patient.trigger();
                record = records.take();
                assertThat(record).containsEntry("status", "OK");
            } while ((Double) record.get("value") > 2);

            assertThat(record).containsEntry("sequence", before + step);
            finished = true;
        }
    }

    @Test
    void withNoNameItMeasuresNothingUntilOneIsFilledIn() throws Exception {
        configure("shield", " ");
        assertThat(triggered().get("error"))
                .asString()
                .startsWith("Setting shield:")
                .endsWith("are sim.");
        assertThat(board.counters().clocks()).isZero();

        configure();

        assertThat(triggered()).containsEntry("status", "OK");
    }

    @Test
    void nullLimitsAndStatisticsGiveOneRecordAWindow() throws Exception {
        configure(
                "mode",
                "STREAM",
                "scale",
                "VoltageDCAuto",
                "rate",
                "10",
                "null",
                "3 V",
                "limit.high",
                "250 mV",
                "statistics",
                "1 min");

        Map<String, Object> first = records.take();

        assertThat(first)
                .containsEntry("scale", "VoltageDC5")
                .containsEntry("limit", "HIGH")
                .containsEntry("null", 3.0)
                .doesNotContainKey("uncertainty");
        assertThat((Long) first.get("count")).isCloseTo(600L, within(1L));
        assertThat((Double) first.get("mean")).isCloseTo(0.3, within(0.005));
        assertThat(records.take()).containsEntry("sequence", 2L);
    }

    @Test
    void aBrokenShieldIsAFaultRecord() throws Exception {
        board.unplug();
        configure();

        assertThat(triggered())
                .containsEntry("status", "FAULT")
                .containsKey("error")
                .doesNotContainKey("value");
    }

    @Test
    void anUnknownShieldIsAFaultRecordWithTheChoices() throws Exception {
        configure("shield", "bench");

        assertThat(triggered()).containsEntry("error", "No shield is named \"bench\". The choices are sim.");
    }

    @ParameterizedTest
    @CsvSource({
        "scale, Volts",
        "average, 0",
        "average, many",
        "mode, SOMETIMES",
        "rate, 3",
        "limit.low, 5 A",
        "statistics, 0",
        "null, x"
    })
    void aBadSettingIsAFaultRecordThatNamesTheKeyAndMeasuresNothing(String key, String value) throws Exception {
        configure(key, value);

        assertThat(triggered().get("error")).asString().startsWith("Setting " + key + ":");
        assertThat(log.problems()).singleElement().asString().contains("feed", key);
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void repeatedSettingsKeepTheWorkerAndChangedOnesApply() throws Exception {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        downstream = () -> workers.add(Thread.currentThread());
        configure();
        triggered();
        configure();
        triggered();
        assertThat(workers).hasSize(1);

        configure("scale", "voltagedc50");

        assertThat(triggered()).containsEntry("scale", "VoltageDC50").containsEntry("sequence", 3L);
    }

    @Test
    void aSensorTakesOverFromTheDefaultScale() throws Exception {
        board.apply(Signal.constant(139.01, Unit.OHM));
        configure("scale", "VoltageDC50", "sensor", "pt100", "sensor.leads", "0.5", "limit.high", "80 °C");

        Map<String, Object> record = triggered();

        assertThat(record)
                .containsEntry("scale", "Resistance500")
                .containsEntry("unit", "°C")
                .containsEntry("raw_unit", "Ohm")
                .containsEntry("limit", "HIGH");
        assertThat((Double) record.get("value")).isCloseTo(100, within(0.1));
    }

    @Test
    void aTotalTakesInTheConversionsBetweenTriggers() throws Exception {
        CompletableFuture<Void> aMinuteLater = new CompletableFuture<>();
        board.at(board.pins().timeline().nanos() + 60_000_000_000L, () -> aMinuteLater.complete(null));
        configure("total", true);
        Map<String, Object> first = triggered();
        assertThat(first).containsEntry("total_unit", "Vh").containsEntry("sequence", 1L);
        aMinuteLater.get();

        Map<String, Object> second = triggered();

        double seconds = ((Long) second.get("time") - (Long) first.get("time")) / 1000.0;
        double missing = (Double) second.get("total_missing") - (Double) first.get("total_missing");
        assertThat(second).containsEntry("sequence", 2L);
        assertThat((Double) second.get("total")).isGreaterThan(3.3 * 50 / 3600);
        assertThat((Double) second.get("total") - (Double) first.get("total"))
                .isCloseTo(3.3 * (seconds - missing) / 3600, within(1e-5 * (1 + seconds)));
    }

    @Test
    void aChangeOfSettingsReportsTheUnfinishedWindow() throws Exception {
        CompletableFuture<Void> aMinuteLater = new CompletableFuture<>();
        board.at(board.pins().timeline().nanos() + 60_000_000_000L, () -> aMinuteLater.complete(null));
        configure("mode", "STREAM", "statistics", "999999999");
        aMinuteLater.get();

        configure();
        feed.trigger();

        assertThat(records.take()).containsEntry("sequence", 1L).containsKey("mean");
        assertThat(records.take()).containsEntry("sequence", 2L).doesNotContainKey("mean");
    }

    @Test
    void aFailureDownstreamIsLoggedOnceAndStopsNothing() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        downstream = () -> {
            if (calls.incrementAndGet() <= 3) {
                throw new NoClassDefFoundError("in mid-update");
            }
        };
        configure("mode", "STREAM");

        assertThat(records.take()).containsEntry("sequence", 4L);
        assertThat(log.problems()).hasSize(1);
    }
}
