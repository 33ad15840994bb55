package org.dmmshield.kura.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.listener.ChannelListener;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldDriverTest {
    private final RecordedLog log = RecordedLog.open();
    private final ShieldDriver driver = new ShieldDriver(Duration.ZERO);
    private SimulatedBoard board;
    private ShieldMeter meter;

    @BeforeEach
    void start() {
        plugIn(SimulatedBoard.virtual());
        driver.configure(Map.of("shield", "sim"));
    }

    @AfterEach
    void stop() {
        driver.deactivate();
        meter.close();
        log.close();
        assertThat(board.violations()).isEmpty();
    }

    private void plugIn(SimulatedBoard next) {
        if (meter != null) {
            driver.removeMeter(meter);
            meter.close();
        }
        board = next;
        board.apply(Signal.constant(3.3, Unit.VOLT));
        meter = ShieldMeter.start(new EepromStore(new PinBus(board.pins())));
        driver.addMeter(meter);
    }

    /** Kura passes every setting as a string. */
    private static Map<String, Object> config(String settings) {
        Map<String, Object> config =
                new HashMap<>(Map.of("+name", "volts", "+value.type", "DOUBLE", "scale", "VoltageDC5"));
        Arrays.stream(settings.split(" "))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> config.put(pair.split("=")[0], pair.split("=")[1]));
        return config;
    }

    private static ChannelRecord channel(DataType type, String settings) {
        ChannelRecord record = ChannelRecord.createReadRecord("channel", type);
        record.setChannelConfig(config(settings));
        return record;
    }

    /** Returns the value, or the message of a failure. */
    private static Object outcome(ChannelRecord record) {
        assertThat(record.getTimestamp()).isPositive();
        if (record.getChannelStatus().getChannelFlag() == ChannelFlag.FAILURE) {
            assertThat(record.getValue()).isNull();
            return "FAILURE " + record.getChannelStatus().getExceptionMessage();
        }
        assertThat(record.getValue().getType()).isEqualTo(record.getValueType());
        return record.getValue().getValue() instanceof byte[] bytes
                ? new String(bytes, UTF_8)
                : record.getValue().getValue();
    }

    private List<Object> read(ChannelRecord... records) {
        driver.read(List.of(records));
        return Arrays.stream(records).map(ShieldDriverTest::outcome).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DOUBLE     |                                       | '3\\.(299|300)\\d+'
            FLOAT      | average=5 rate=40                     | '3\\.(299|300)\\d*'
            INTEGER    | null=0.6                              | 3
            LONG       | null=4V                               | -1
            STRING     | yields=SCALE scale=VoltageDCAuto      | VoltageDC5
            INTEGER    | yields=SCALE                          | 8
            STRING     | yields=STATUS scale=VoltageDC50m      | OVERLOAD
            INTEGER    | yields=STATUS scale=VoltageDC50m      | 2
            BOOLEAN    | yields=STATUS                         | true
            DOUBLE     | yields=UNCERTAINTY                    | 0.005
            BYTE_ARRAY | yields=SERIAL                         | SIM000000001
            STRING     | yields=CALIBRATION                    | USER
            STRING     | yields=LIMIT limit.high=3V            | HIGH
            BOOLEAN    | yields=CONTINUITY scale=Continuity    | false
            DOUBLE     | scale=VoltageDC50m                    | FAILURE OVERLOAD: the input is too large for VoltageDC50m.
            DOUBLE     | yields=UNCERTAINTY rate=40            | FAILURE No accuracy is stated.*
            DOUBLE     | yields=SERIAL                         | FAILURE .*Choose the type STRING.
            BOOLEAN    |                                       | FAILURE .*cannot be a BOOLEAN.*
            DOUBLE     | scale=Volts                           | FAILURE Setting scale: .*
            DOUBLE     | yields=LIMIT                          | FAILURE Setting yields: .*
            DOUBLE     | limit.low=4 limit.high=3              | FAILURE Setting limit.high: .*
            """)
    void aChannelYieldsWhatItAsksForInItsTypeAndNeverSpoilsAnother(DataType type, String settings, String expected) {
        List<Object> outcomes =
                read(channel(type, Objects.toString(settings, "")), channel(DataType.INTEGER, "scale=VoltageDC50"));

        assertThat(outcomes.get(0)).asString().matches(expected);
        assertThat(outcomes.get(1)).isEqualTo(3);
    }

    @Test
    void theMeterListsItByItsName() {
        driver.configure(Map.of("shield", "sim", "kura.service.pid", "rack"));

        read(channel(DataType.DOUBLE, ""));

        assertThat(meter.uses()).extracting(use -> use.measurement().user()).containsExactly("Driver rack");
    }

    @Test
    void channelsThatShareAScaleShareOneMeasurement() {
        board.apply(new Signal(Signal.Shape.RAMP, Unit.VOLT, 2, 1, Duration.ofSeconds(100)));

        List<Object> outcomes = read(
                channel(DataType.DOUBLE, "average=3"),
                channel(DataType.STRING, "yields=SERIAL scale=Diode"),
                channel(DataType.DOUBLE, "rate=40"));

        assertThat(outcomes.get(0)).isEqualTo(outcomes.get(2));
        assertThat(board.counters().conversions()).isEqualTo(2 + 3);
    }

    @Test
    void scalesAreOrderedForTheFewestRelayOperations() throws Exception {
        PreparedRead read = driver.prepareRead(Stream.of(
                        "VoltageDC5", "Diode", "CurrentDC5", "VoltageDC50", "CurrentDC5m", "Resistance5k", "VoltageAC5")
                .map(scale -> channel(DataType.STRING, "yields=SCALE scale=" + scale))
                .toList());
        assertThat(read.execute().stream().map(ShieldDriverTest::outcome))
                .startsWith("VoltageDC5", "Diode", "CurrentDC5");
        assertThat(board.counters().relayOperations()).isEqualTo(5);

        read.execute();

        // Two changes of relay, each a release and a pull.
        assertThat(board.counters().relayOperations()).isEqualTo(5 + 4);
    }

    @Test
    void aPreparedReadNeverShowsAnOldValueBesideAFailure() throws Exception {
        PreparedRead read =
                driver.prepareRead(List.of(channel(DataType.DOUBLE, ""), channel(DataType.STRING, "yields=STATUS")));
        read.execute();

        board.unplug();
        List<ChannelRecord> records = read.execute();

        assertThat(outcome(records.get(0))).asString().startsWith("FAILURE FAULT: The shield does not answer");
        assertThat(outcome(records.get(1))).isEqualTo("FAULT");
    }

    @Test
    void anUncalibratedValueNeedsTheOperatorsConsent() {
        plugIn(SimulatedBoard.virtual(Digilent.image("blank.bin")));
        assertThat(read(channel(DataType.INTEGER, "")).get(0)).asString().contains("allow.uncalibrated");

        driver.configure(Map.of("shield", "sim", "allow.uncalibrated", true));

        assertThat(read(channel(DataType.INTEGER, ""))).containsExactly(3);
    }

    @Test
    void aMissingShieldIsNamedInEveryRecord() {
        driver.configure(Map.of("shield", "bench"));
        assertThat(read(channel(DataType.DOUBLE, "")).get(0)).asString().contains("No shield is named \"bench\"");

        driver.configure(Map.of());
        assertThat(read(channel(DataType.DOUBLE, "")).get(0)).asString().contains("Setting shield");
    }

    @Test
    void anAbsentShieldIsWarnedOfOnceForEachAbsence() {
        driver.removeMeter(meter);
        read(channel(DataType.DOUBLE, ""));
        read(channel(DataType.DOUBLE, ""));
        assertThat(log.problems()).singleElement().asString().contains("Driver", "No shield is named \"sim\"");

        driver.addMeter(meter);
        driver.removeMeter(meter);
        read(channel(DataType.DOUBLE, ""));

        assertThat(log.problems()).hasSize(2);
    }

    @Test
    void aReadThatAnUpdateCutsShortIsTakenAgainFromTheNextMeter() {
        SimulatedBoard next = SimulatedBoard.virtual();
        next.apply(Signal.constant(2, Unit.VOLT));
        ShieldMeter old = meter;
        meter = ShieldMeter.start(new EepromStore(new PinBus(next.pins())));
        board.at(board.pins().timeline().nanos() + 1_000_000, () -> {
            driver.addMeter(meter);
            driver.removeMeter(old);
            old.close();
        });

        assertThat(read(channel(DataType.INTEGER, ""), channel(DataType.STRING, "yields=STATUS")))
                .containsExactly(2, "OK");
    }

    @Test
    void anAssetThatStillHoldsAStoppedDriverGetsNoFaultToEmit() {
        PreparedRead read = driver.prepareRead(List.of(channel(DataType.STRING, "yields=STATUS")));

        driver.deactivate();

        assertThatExceptionOfType(Driver.ConnectionException.class).isThrownBy(read::execute);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGER | +value.type=INTEGER null=2.9                            | value.type
            LONG    | +value.type=LONG null=3.7                               | value.type
            INTEGER | +value.type=INTEGER yields=UNCERTAINTY                  | value.type
            INTEGER | +scaleoffset.type=INTEGER null=2.9                      | scaleoffset.type
            DOUBLE  | +value.type=INTEGER +scaleoffset.type=DOUBLE +scale=0.2 | value.type
            DOUBLE  | +value.type=INTEGER +scale=1000 null=2.9                |
            DOUBLE  | null=2.9                                                |
            INTEGER | +value.type=INTEGER                                     |
            INTEGER | +value.type=INTEGER yields=STATUS                       |
            """)
    void aValueThatIsRoundedToNothingIsWarnedOfOnce(DataType type, String settings, String cure) {
        read(channel(type, settings));
        read(channel(type, settings));

        assertThat(log.problems())
                .hasSize(cure == null ? 0 : 1)
                .allSatisfy(line -> assertThat(line).contains("\"channel\"", "its " + cure + " to DOUBLE"));
    }

    @Test
    void aListenerIsWarnedOfRoundingToo() throws Exception {
        BlockingQueue<ChannelRecord> heard = new ArrayBlockingQueue<>(3);
        driver.registerChannelListener(
                config("+value.type=INTEGER null=2.9"), event -> heard.offer(event.getChannelRecord()));

        assertThat(List.of(outcome(heard.take()), outcome(heard.take()))).containsOnly(0);
        assertThat(log.problems()).singleElement().asString().contains("\"volts\"", "DOUBLE");
    }

    @Test
    void aWriteIsRefusedAndTouchesNothing() {
        ChannelRecord record = channel(DataType.DOUBLE, "");

        driver.write(List.of(record));

        assertThat(outcome(record)).asString().contains("only measures");
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void aListenerStreamsDespiteOthersThatHangOrThrowAndFollowsTheDriversSettings() throws Exception {
        CompletableFuture<Void> freed = new CompletableFuture<>();
        BlockingQueue<ChannelRecord> heard = new ArrayBlockingQueue<>(3);
        driver.registerChannelListener(config(""), event -> freed.join());
        driver.registerChannelListener(config(""), event -> {
            throw new IllegalStateException("broken");
        });
        driver.registerChannelListener(
                config("+value.type=INTEGER +unit=V"), event -> heard.offer(event.getChannelRecord()));

        for (int i = 0; i < 50; i++) {
            ChannelRecord record = heard.take();
            assertThat(List.of(record.getChannelName(), outcome(record), record.getUnit()))
                    .containsExactly("volts", 3, "V");
        }
        freed.complete(null);
        driver.configure(Map.of("shield", "bench"));

        Object outcome;
        do {
            outcome = outcome(heard.take());
        } while (outcome.equals(3));
        assertThat(outcome).asString().contains("bench");
    }

    @ParameterizedTest
    @CsvSource({
        "INTEGER, DOUBLE, DOUBLE, 3300",
        "INTEGER, FLOAT, FLOAT, 3300",
        "LONG, float, FLOAT, 3300",
        "DOUBLE, INTEGER, INTEGER, 3000",
        "DOUBLE, LONG, LONG, 3000",
        "FLOAT, DEFINED_BY_VALUE_TYPE, FLOAT, 3300"
    })
    void aListenerGetsTheTypeThatTheAssetScalesIn(DataType type, String scaleType, DataType expected, double millivolts)
            throws Exception {
        CompletableFuture<ChannelRecord> heard = new CompletableFuture<>();

        driver.registerChannelListener(
                config("+value.type=" + type + " +scaleoffset.type=" + scaleType + " +scale=1000"),
                event -> heard.complete(event.getChannelRecord()));

        assertThat(1000 * ((Number) outcome(heard.get())).doubleValue()).isCloseTo(millivolts, within(5.0));
        assertThat(heard.get().getValueType()).isEqualTo(expected);
    }

    @Test
    void anEmptyListIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> driver.read(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> driver.write(List.of()));
    }

    @Test
    void nullIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> driver.read(null));
        assertThatNullPointerException().isThrownBy(() -> driver.write(null));
        assertThatNullPointerException().isThrownBy(() -> driver.prepareRead(null));
        assertThatNullPointerException().isThrownBy(() -> driver.registerChannelListener(null, event -> {}));
        assertThatNullPointerException().isThrownBy(() -> driver.registerChannelListener(config(""), null));
        assertThatNullPointerException().isThrownBy(() -> driver.unregisterChannelListener(null));
    }

    @Test
    void aClosedPreparedReadIsRefusedAndMeasuresNothing() throws Exception {
        PreparedRead read = driver.prepareRead(List.of(channel(DataType.DOUBLE, "")));

        read.close();

        assertThatExceptionOfType(KuraException.class).isThrownBy(read::execute).withMessageContaining("closed");
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void listeningToTheSerialNumberIsRefusedAndMeasuresNothing() throws Exception {
        CompletableFuture<ChannelRecord> heard = new CompletableFuture<>();

        driver.registerChannelListener(
                config("yields=SERIAL +value.type=STRING"), event -> heard.complete(event.getChannelRecord()));

        assertThat(outcome(heard.get())).asString().contains("cannot listen");
        assertThat(board.counters().clocks()).isZero();
    }

    @Test
    void aSensorsChannelsGiveItsValueAndNameItsFailure() {
        String pt100 = "scale=VoltageDC50 sensor=pt100 ";
        board.apply(Signal.constant(138.51, Unit.OHM));
        assertThat(read(channel(DataType.INTEGER, pt100), channel(DataType.INTEGER, pt100 + "yields=RAW")))
                .containsExactly(100, 139);

        board.apply(Signal.constant(0.2, Unit.OHM));
        assertThat(read(channel(DataType.DOUBLE, pt100)).get(0)).asString().contains("FAILURE OVERLOAD", "a short");
        assertThat(read(channel(DataType.DOUBLE, "sensor=pt100")).get(0))
                .asString()
                .contains("Setting scale:");
    }

    @Test
    void aTotalIsForAChannelThatListens() throws Exception {
        CompletableFuture<Object> tenth = new CompletableFuture<>();
        List<Object> heard = new ArrayList<>();
        assertThat(read(channel(DataType.DOUBLE, "yields=TOTAL")).get(0))
                .asString()
                .contains("listen");

        driver.registerChannelListener(config("yields=TOTAL"), event -> {
            if (heard.size() < 10) {
                heard.add(outcome(event.getChannelRecord()));
            } else {
                tenth.complete(outcome(event.getChannelRecord()));
            }
        });

        assertThat((Double) tenth.get()).isBetween(3.3 * 3.9 / 3600, 3.3 * 4.1 / 3600);
        assertThat(heard).startsWith(0.0);
    }

    @Test
    void anUnregisteredListenersThreadEnds() throws Exception {
        CompletableFuture<Thread> streaming = new CompletableFuture<>();
        ChannelListener listener = event -> streaming.complete(Thread.currentThread());
        driver.registerChannelListener(config(""), listener);
        Thread thread = streaming.get();

        driver.unregisterChannelListener(listener);
        thread.join();

        assertThat(thread.getName()).isEqualTo("DMM Shield channel volts");
    }

    @Test
    void everyChoiceAndDefaultOfTheChannelFormIsAccepted() throws Exception {
        Map<String, Object> defaults = new HashMap<>(Map.of("limit.low", "0"));
        List<Tad> columns = ((List<?>) driver.getChannelDescriptor().getDescriptor())
                .stream().map(Tad.class::cast).toList();
        columns.stream()
                .filter(column -> column.getDefault() != null)
                .forEach(column -> defaults.put(column.getId(), column.getDefault()));
        assertThat(Channel.from(defaults).measurement())
                .isEqualTo(Channel.from(Map.of()).measurement());

        defaults.put("scale", "Continuity");
        for (Tad column : columns) {
            for (var option : column.getOption()) {
                Map<String, Object> config = new HashMap<>(defaults);
                config.put(column.getId(), option.getValue());
                assertThatCode(() -> Channel.from(config)).doesNotThrowAnyException();
            }
        }
        assertThat(columns.get(0).getOption()).hasSize(32);
    }
}
