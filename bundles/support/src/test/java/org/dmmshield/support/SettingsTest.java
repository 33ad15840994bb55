package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @Test
    void missingAndBlankValuesMeanTheDefault() {
        Settings settings = new Settings(Map.of("blank", " "));

        assertThat(settings.integer("missing", 0, 9, 4)).isEqualTo(4);
        assertThat(settings.choice("blank", Status.OPEN)).isEqualTo(Status.OPEN);
    }

    @Test
    void aRightValueOfAnotherTypeIsTaken() {
        Settings settings = new Settings(Map.of("count", " 7 ", "on", "TRUE", "status", "fault"));

        assertThat(settings.integer("count", 0, 9, 4)).isEqualTo(7);
        assertThat(settings.flag("on", false)).isTrue();
        assertThat(settings.choice("status", Status.OK)).isEqualTo(Status.FAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "-1", "1.5", "seven", "99999999999"})
    void aBadNumberNamesTheKey(String value) {
        assertThatThrownBy(() -> new Settings(Map.of("count", value)).integer("count", 0, 9, 4))
                .hasMessage("Setting count: \"" + value + "\" is not a whole number from 0 to 9.");
    }

    @Test
    void aValueCannotForgeALogLine() {
        assertThatThrownBy(() -> new Settings(Map.of("scale", "x\nERROR y")).parsed("scale", Scale::parse))
                .hasMessageStartingWith("Setting scale: ")
                .hasMessageNotContaining("\n");
    }
}
