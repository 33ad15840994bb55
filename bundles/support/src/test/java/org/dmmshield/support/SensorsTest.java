package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.dmmshield.api.Sensor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Pt100                          | pt100                           | Resistance500
        ' PT1000 '                     | pt1000                          | Resistance5k
        ntc:10k,3950                   | ntc:10000,3950                  | ResistanceAuto
        NTC: 4.7 kΩ, 3435K             | ntc:4700,3435                   | ResistanceAuto
        4-20mA:0..10 bar               | 4-20mA:0..10 bar                | CurrentDC50m
        4-20 ma: −50 .. 150°C          | 4-20mA:-50..150 °C              | CurrentDC50m
        4-20mA:0..2,5 m³/h             | 4-20mA:0..2.5 m³/h              | CurrentDC50m
        4-20mA:100..0 %                | 4-20mA:100..0 %                 | CurrentDC50m
        4-20mA:0..3e3 1/min            | 4-20mA:0..3000 1/min            | CurrentDC50m
        linear:0..75mV=0..100 A        | linear:0..0.075V=0..100 A       | VoltageDC500m
        linear:-50..50 mV = -5..5A     | linear:-0.05..0.05V=-5..5 A     | VoltageDC50m
        linear:4..20mA=0..5 m          | linear:0.004..0.02A=0..5 m      | CurrentDC50m
        linear:500mV..4.5V=0..100 psi  | linear:0.5..4.5V=0..100 psi     | VoltageDC5
        linear:240..33Ohm=0..100 %     | linear:240..33Ohm=0..100 %      | Resistance500
        linear:0..1A=0..1000 A         | linear:0..1A=0..1000 A          | CurrentDC5
        """)
    void aSensorIsReadAsTypedAndAsPrinted(String typed, String printed, String range) {
        Sensor sensor = Sensors.parse(typed);

        assertThat(sensor).hasToString(printed).isEqualTo(Sensors.parse(printed));
        assertThat(sensor.fittingRange().name()).isEqualTo(range);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pt500                        | is not a sensor         | pt100, pt1000
        ntc                          | its beta                | ntc:10k,3950
        ntc:10,000,3950              | its beta                | ntc:10k,3950
        ntc:10,3950                  | R25 is 100 Ohm          | ntc:10k,3950
        ntc:10k,0                    | beta is 1000            | ntc:10k,3950
        ntc:10V,3950                 | a value in Ohm          | ntc:10k,3950
        4-20mA:0..10                 | their unit              | 4-20mA:0..10 bar
        4-20mA:0..1e3                | their unit              | 4-20mA:0..10 bar
        4-20mA:0..1 000 bar          | their unit              | 4-20mA:0..10 bar
        4-20mA:0..1,000 bar          | ambiguous               | 4-20mA:0..10 bar
        4-20mA:5..5 bar              | must differ             | 4-20mA:0..10 bar
        4-20mA:0..1e300 bar          | -1e9 to 1e9             | 4-20mA:0..10 bar
        4-20mA:0..1 a\u001bb         | without spaces          | 4-20mA:0..10 bar
        linear:0..75=0..100 A        | in V, A or Ohm          | linear:0..75mV=0..100 A
        linear:0..75m=0..100 A       | in V, A or Ohm          | linear:0..75mV=0..100 A
        linear:1..1V=0..100 A        | must differ             | linear:0..75mV=0..100 A
        linear:1A..2V=0..100 A       | a value in V            | linear:0..75mV=0..100 A
        linear:0..230V=0..100 A      | up to 50 V              | linear:0..75mV=0..100 A
        linear:500..2kOhm=0..100 %   | its own unit            | linear:0..75mV=0..100 A
        """)
    void aMalformedSensorIsRefusedWithTheCauseAndAnExample(String typed, String cause, String example) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sensors.parse(typed))
                .withMessageContainingAll(cause, example);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pt100                   | -5,5     | -5.5
        pt100                   | 80 °C    | 80
        pt100                   | 80C      | 80
        4-20mA:0..10 bar        | 500 mbar | 0.5
        4-20mA:0..10 m          | 5 m      | 5
        4-20mA:0..10 m          | 5mm      | 0.005
        linear:0..75mV=0..100 A | 500 mA   | 0.5
        """)
    void aValueIsInTheSensorsUnit(String sensor, String typed, double value) {
        assertThat(Sensors.value(typed, Sensors.parse(sensor))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"pt100, 300 K", "pt100, 80 °F", "pt100, 110 Ohm", "4-20mA:0..10 bar, 12mA", "4-20mA:0..10 mm, 5 m"})
    void aValueInAnotherUnitIsRefused(String sensor, String typed) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sensors.value(typed, Sensors.parse(sensor)))
                .withMessageContaining("the sensor's unit");
    }
}
