package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The trigger system and the reading memory, on the simulator in virtual time. */
class ScpiTriggerTest extends OnRig {

    @Test
    void aBusTriggerMeasuresTheInputAsItIsThen() throws InterruptedException {
        rig.ask("CONF:VOLT 5;:SIM:INP 1;:READ?", "TRIG:SOUR BUS;COUN 2;:SAMP:COUN 2;:INIT");
        assertThat(rig.ask("DATA:POIN?;:STAT:OPER:COND?")).isEqualTo("0;48");

        rig.ask("SIM:INP 4;*TRG");
        Rig.await(() -> rig.ask("DATA:POIN?;:STAT:OPER:COND?").equals("2;560"));

        assertThat(values(rig.ask("SIM:INP 2;*TRG;:FETC?"))).containsExactly(new double[] {4, 4, 2, 2}, within(0.005));
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void earlyTriggersWaitTheirTurnAndOneTooManyIsAnError() {
        rig.ask("TRIG:SOUR BUS;COUN 3;:INIT;*TRG;*TRG;*TRG", "*TRG");

        assertThat(values(rig.ask("FETC?"))).hasSize(3);
        assertThat(rig.errors()).containsExactly(-211);
    }

    @ParameterizedTest
    @CsvSource({"TRIG:COUN 5, 5", "TRIG:COUN 3;:SAMP:COUN 4, 12"})
    void eachTriggerTakesItsSamples(String settings, int count) {
        assertThat(values(rig.ask(settings, "READ?"))).hasSize(count);
        assertThat(values(rig.ask("INIT;FETC?"))).hasSize(count);
    }

    @Test
    void theOperationIsCompleteOnlyAfterTheLastTrigger() {
        assertThat(rig.ask("*CLS;:TRIG:SOUR BUS;:INIT;*OPC;*ESR?")).isEqualTo("0");
        assertThat(rig.ask("*TRG;*WAI;*ESR?;:DATA:POIN?;:STAT:OPER:COND?;EVEN?"))
                .isEqualTo("1;1;512;560");
    }

    @ParameterizedTest
    @CsvSource({
        "TRIG:SOUR BUS, READ?, -214",
        "TRIG:SOUR BUS;:INIT, FETC?, -214",
        "TRIG:SOUR BUS;:INIT, *OPC?, -214",
        "TRIG:SOUR EXT, READ?, -221",
        "TRIG:SOUR EXT, INIT;FETC?, -221",
        "TRIG:COUN INF, READ?, -221",
        "TRIG:COUN INF;:INIT, FETC?, -221",
        "TRIG:COUN 2;:SAMP:COUN MAX, READ?, -221",
        "SAMP:COUN 2;SOUR TIM;TIM 0.1, READ?, -221",
        "INIT;*WAI, DATA:REM? 2, -222"
    })
    void whatCannotBeAnsweredIsRefused(String settings, String query, int error) {
        assertThat(rig.ask(settings, query)).isEqualTo(Rig.NO_NUMBER);
        assertThat(rig.errors()).containsExactly(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*RST", "CONF:VOLT"})
    void settingsAreReadBackAndReset(String reset) {
        String settings = "TRIG:SOUR?;COUN?;DEL?;DEL:AUTO?;:SAMP:SOUR?;TIM?;:TRIG:SLOP?";

        assertThat(rig.ask("TRIG:SOUR BUS;COUN INF;DEL 250 MS;:SAMP:SOUR TIM;TIM MIN;:TRIG:SLOP POS", settings))
                .isEqualTo("BUS;+9.90000000E+37;+2.50000000E-01;0;TIM;+4.00000000E-01;POS");
        assertThat(rig.ask(reset, settings)).isEqualTo("IMM;1;+0.00000000E+00;1;IMM;+1.00000000E+00;NEG");
    }

    @ParameterizedTest
    @CsvSource({
        "TRIG:DEL 10;:SAMP:COUN 3, 31, 32.5",
        "TRIG:DEL 10;:SAMP:COUN 3;SOUR TIM;TIM 60, 130.3, 131.3",
        "SAMP:COUN 101;SOUR TIM;TIM 0.5, 50.3, 51.3",
        "SAMP:COUN 101;SOUR TIM;TIM MIN, 40.3, 41.3"
    })
    void theDelayAndTheTimerSetThePace(String settings, double least, double most) {
        rig.ask("CONF:VOLT 5;:READ?", settings);
        double start = seconds();

        rig.ask("READ?");

        assertThat(seconds() - start).isBetween(least, most);
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ?", "MEAS:VOLT? 5", "MEAS?", "INIT;FETC?"})
    void aLoopGetsEveryConversionOfASteadyInputAndNoneFromBeforeAStep(String query) throws InterruptedException {
        rig.ask("CONF:VOLT 5;:SIM:INP 2", query, query);
        double start = seconds();

        for (int i = 0; i < 25; i++) {
            rig.store.bus().timeline().sleep(2_000_000);
            assertThat(rig.number(query)).isCloseTo(2, within(0.005));
        }

        assertThat(25 / (seconds() - start)).isGreaterThan(2.4);
        rig.store.bus().timeline().sleep(2_000_000);
        assertThat(rig.number("SIM:INP 4", query)).isCloseTo(4, within(0.005));
    }

    @Test
    void readingsAreRemovedOldestFirst() {
        String[] all = rig.ask("SAMP:COUN 5;:INIT;FETC?").split(",");

        assertThat(rig.ask("R? 2", "DATA:REM? 1,WAIT;POIN?"))
                .isEqualTo("#231" + all[0] + "," + all[1] + "\n" + all[2] + ";2");
        assertThat(rig.ask("R?", "R?", "DATA:LAST?;POIN?"))
                .isEqualTo("#231" + all[3] + "," + all[4] + "\n#10\n" + all[4] + ";0");
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void endlessReadingsAreDrainedWhileTheyRun() {
        rig.ask("TRIG:COUN INF;:INIT");

        assertThat(values(rig.ask("DATA:REM? 3,WAIT"))).hasSize(3);
        assertThat(rig.ask("ABOR;*OPC?")).isEqualTo("1");
    }

    @Test
    void aFullMemoryLosesItsOldestAndSaysSo() {
        rig.ask("CONF:VOLT 5;:VOLT:NPLC MIN;:DATA:POIN:EVEN:THR 9000;:TRIG:COUN 10001;:INIT;*WAI");

        assertThat(rig.ask("DATA:POIN?;:STAT:QUES:COND?;:STAT:OPER:COND?")).isEqualTo("10000;16384;512");
        rig.ask("R? 1001");
        assertThat(rig.ask("STAT:QUES:COND?;EVEN?;:STAT:OPER:COND?")).isEqualTo("0;16384;0");
    }

    private double seconds() {
        return rig.store.bus().timeline().nanos() / 1e9;
    }

    private static double[] values(String answer) {
        return Arrays.stream(answer.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
