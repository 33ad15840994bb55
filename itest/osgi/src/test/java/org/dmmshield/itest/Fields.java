package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.kura.type.TypedValue;

/** One wire record. */
record Fields(Map<String, TypedValue<?>> typed) {
    Object get(String name) {
        return typed.containsKey(name) ? typed.get(name).getValue() : null;
    }

    boolean isFault() {
        return "FAULT".equals(get("status"));
    }

    /** Asserts a calibrated reading, within the stated accuracy: a thousandth of full scale. */
    void assertVolts(double volts, String scale) {
        double accuracy = Map.of("VoltageDC5", 0.005, "VoltageDC50", 0.05).get(scale);
        assertThat(values())
                .containsEntry("status", "OK")
                .containsEntry("scale", scale)
                .containsEntry("unit", "V")
                .containsEntry("calibration", "USER")
                .containsEntry("uncertainty", accuracy);
        assertThat((Double) get("value")).as("%s", this).isCloseTo(volts, within(accuracy));
    }

    /** Asserts a fault that says this, and carries nothing that could pass for a reading. */
    void assertFault(String cause) {
        assertThat(values())
                .containsEntry("status", "FAULT")
                .doesNotContainKeys("value", "unit", "uncertainty", "calibration");
        assertThat((String) get("error")).contains(cause);
    }

    Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        typed.keySet().forEach(name -> values.put(name, get(name)));
        return values;
    }

    @Override
    public String toString() {
        return values().toString();
    }
}
