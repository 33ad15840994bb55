package org.dmmshield.kura.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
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
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.listener.ChannelListener;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldDriverTest extends OnDriver {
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
