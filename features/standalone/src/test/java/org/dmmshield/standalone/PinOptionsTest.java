package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PinOptionsTest {
    @ParameterizedTest
    @CsvSource({
        "--pin-rli, RLI",
        "--pin-rlu, RLU",
        "--pin-rld, RLD",
        "--pin-cs-eeprom, CS_EEPROM",
        "--pin-cs-dmm, CS_DMM",
        "--pin-do, DO",
        "--pin-di, DI",
        "--pin-clk, CLK"
    })
    void eachOptionMovesItsOwnLineAlone(String option, Line moved) {
        Map<Line, Integer> numbers =
                CommandLine.populateCommand(new PinOptions(), option, "12").numbers();

        assertThat(numbers)
                .hasSize(8)
                .allSatisfy((line, number) -> assertThat(number).isEqualTo(line == moved ? 12 : line.defaultGpio()));
    }
}
