package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sensors on the command line, on the simulator. */
class SensorIT {
    @Test
    void aPt100IsShownInDegreesWithItsResistance() {
        assertThat(Outcome.of("read --sim-fast --sensor pt100 --leads 0.5 --sim-input 60.76 --low -50C")
                        .out())
                .matches("-(99\\.9|100\\.0)\\d\\d °C  ±1\\.3 °C  OK  LOW  raw 60\\.7\\d\\d Ω  Resistance500  .*\n");
    }

    @Test
    void theFirstReadingAndTheTotalAreInTheSensorsUnit() {
        List<JsonObject> records = Outcome.of(
                        "read --sim-fast --format json --count 2 --null first --total --sensor", "4-20mA:0..160 kW")
                .records();

        assertThat(records.get(1).get("null").getAsDouble()).isCloseTo(70, within(0.5));
        assertThat(records.get(1).get("total_unit").getAsString()).isEqualTo("kWh");
        assertThat(records.get(1).get("total_missing").getAsDouble()).isZero();
    }

    @Test
    void aSensorOnAFunctionThatIsNotAllowedIsRefused() {
        Outcome.of("read --sim-fast --functions VoltageDC --sensor pt100").assertRefused("Resistance");
    }
}
