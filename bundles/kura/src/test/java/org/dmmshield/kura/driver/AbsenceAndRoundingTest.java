package org.dmmshield.kura.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a driver does when its shield is away, and when a channel's type loses a value. */
class AbsenceAndRoundingTest extends OnDriver {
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
}
