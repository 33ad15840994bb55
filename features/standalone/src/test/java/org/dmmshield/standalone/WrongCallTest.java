package org.dmmshield.standalone;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        reed                                          | "reed" is not a command. The choices are: read
        read --rapid                                  | Unknown option: '--rapid'
        read --scale                                  | Missing required parameter
        read --scale Volts                            | The choices are VoltageDCAuto, VoltageACAuto
        read --format xml                             | "xml" is not one of text, csv, json
        read --shield usb                             | "usb" is not one of simulated, gpio
        read --count 0                                | '--count': It takes 1 or more
        read --count 1.5                              | "1.5" is not a whole number
        read --average 101                            | '--average': An average takes 1 to 100
        read --sensor pt10                            | '--sensor': "pt10" is not a sensor. Write it like pt100
        read --sensor pt100 --scale VoltageDC5        | '--scale': The sensor pt100 needs a Resistance scale
        read --sensor pt100 --high 110Ohm             | '--high': "110Ohm" is not a value in °C
        read --leads 0.4                              | '--leads': Leads belong to a sensor
        read --half-period 0                          | 1 to 100 microseconds
        read --name=                                  | '--name': A shield's name is 1 to 64
        read --state pom.xml                          | "pom.xml" is not a directory
        read --sim-input 120mA                        | or "open", or choose a --scale from CurrentDC5,
        read --sim-input 1,000                        | Write 1000 or 1.000
        read --sim-input 500\uFFFDV                   | LC_ALL=C.UTF-8
        read --scale VoltageAC5 --sim-input -1        | an RMS value cannot be
        read --scale Continuity --sim-input -1        | a resistance cannot be
        read --sim-counts 8388608                     | -8388608 to 8388607
        read --sim-fault stuck:MISO=1                 | MISO is not a signal wire
        read --sim-input 1 --sim-counts 1             | Give only one
        read --shield gpio --sim-fast                 | --sim-fast is for the simulated shield
        --shield gpio --sim-input 1                   | --sim-input is for the simulated shield
        read --pin-clk 16                             | --pin-clk is for a real shield
        read --shield gpio --pin-clk 17               | --pin-rli and --pin-clk are both GPIO 17
        read --shield gpio --pin-cs-dmm 28            | '--pin-cs-dmm': 28 is not a BCM number
        --shield gpio read                            | Options go after the command
        """)
    void isRefusedBrieflyWithItsCause(String call, String cause) {
        Outcome.of(call).assertRefused(cause);
    }

    @Test
    void anArgumentCannotForgeALineOrATerminalSequence() {
        Outcome.of("read --scale", "a\nb\u001b[2J").assertRefused("a\\u000ab\\u001b[2J");
    }
}
