package org.dmmshield.kura.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED;
import static org.osgi.service.component.ComponentConstants.DEACTIVATION_REASON_REFERENCE;

import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and pins that pass from one form to another. */
class HandOverTest extends OnForms {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNameIsHandedOverInEitherOrderAndStaysAfterARestartInEitherOrder(boolean newFirst) {
        Form old = new Form("old").simulated(Map.of("name", "main"));
        Form next = new Form("new").simulated(Map.of("name", "spare"));

        inOrder(newFirst, () -> next.simulated(Map.of("name", "main")), () -> old.simulated(Map.of("name", "retired")));
        assertThat(List.of(next.pins.shield().name(), old.pins.shield().name())).containsExactly("main", "retired");

        List.of(old, next).forEach(form -> form.slot.deactivate(DEACTIVATION_REASON_REFERENCE));
        claims = new Claims();
        assertThat(new Form("new").simulated(Map.of("name", "main")).pins).isInstanceOf(SimulatedPins.class);
    }

    @Test
    void twoFormsSwapTheirNamesAndPins() {
        Form a = new Form("a").gpio(wiredFrom(2, "left"));
        Form b = new Form("b").gpio(wiredFrom(12, "right"));

        a.gpio(wiredFrom(12, "left"));
        b.gpio(wiredFrom(2, "right"));
        assertThat(List.of(a.pins, b.pins)).noneMatch(UnusablePins.class::isInstance);

        b.gpio(wiredFrom(12, "left"));
        a.gpio(wiredFrom(2, "right"));
        assertThat(List.of(a.pins, b.pins))
                .noneMatch(UnusablePins.class::isInstance)
                .extracting(pins -> pins.shield().name())
                .containsExactly("right", "left");
    }

    @Test
    void aDeletedFormsNameGoesToTheFirstThatWaitsAndStaysThereAfterARestart() {
        Form old = new Form("main").gpio(Map.of());
        Form next = new Form("new").gpio(Map.of("name", "main"));
        Form late = new Form("late").simulated(Map.of("name", "main"));

        old.slot.deactivate(DEACTIVATION_REASON_CONFIGURATION_DELETED);
        assertThat(next.pins).isNotNull().isNotInstanceOf(UnusablePins.class);
        assertThat(late.pins).isNull();

        claims = new Claims();
        Form lateAgain = new Form("late").simulated(Map.of("name", "main"));
        claims.forgetAllBut(Set.of("new", "late"));
        assertThat(new Form("new").gpio(Map.of("name", "main")).pins).isNotNull();
        assertThat(lateAgain.pins).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"renamed", "deleted", "unchanged"})
    void aRefusalOfTheFirstReleaseStandsOnlyWhileItsHolderWantsTheName(String holder) throws Exception {
        String file = "22af645d-1859-3b5c-a6da-0c484f1f37ea.properties";
        try (InputStream released = getClass().getResourceAsStream("refusal-1/" + file)) {
            Files.writeString(
                    Files.createDirectory(state.resolve("refused")).resolve(file),
                    new String(released.readAllBytes(), UTF_8).replace("/var/lib/dmmshield", state.toString()));
        }
        Form next = new Form("new").simulated(Map.of("name", "main"));
        assertThat(next.pins).isNull();

        switch (holder) {
            case "deleted" -> claims.forgetAllBut(Set.of("new"));
            case "renamed" -> new Form("old").simulated(Map.of("name", "retired"));
            default -> new Form("old").simulated(Map.of("name", "main"));
        }

        assertThat(next.pins == null).isEqualTo(holder.equals("unchanged"));
        assertThat(refusals()).hasSize(holder.equals("unchanged") ? 1 : 0);
    }

    private static void inOrder(boolean asGiven, Runnable first, Runnable second) {
        (asGiven ? List.of(first, second) : List.of(second, first)).forEach(Runnable::run);
    }

    private static Map<String, Object> wiredFrom(int firstPin, String name) {
        Map<String, Object> settings = new HashMap<>(Map.of("name", name));
        List<String> keys = List.of("rli", "rlu", "rld", "cs.eeprom", "cs.dmm", "do", "di", "clk");
        keys.forEach(key -> settings.put("pin." + key, firstPin + keys.indexOf(key)));
        return settings;
    }
}
