package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.GPIO_SHIELD;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.service.wireadmin.Producer;

public class RecordsIT extends OnGateway {
    @Test
    public void eachEnvelopeGivesOneCompleteRecord() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "3.3 V"));
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench", "scale", "VoltageDC5"));

        long before = System.currentTimeMillis();
        Fields record = branch.trigger();

        record.assertVolts(3.3, "VoltageDC5");
        assertThat((Long) record.get("time")).isBetween(before, System.currentTimeMillis());
        assertThat(record.get("shield")).isEqualTo("bench");
        assertThat((String) record.get("serial")).matches("SIM\\w{9}");
        assertThat(record.typed().entrySet())
                .extracting(field -> field.getKey() + " " + field.getValue().getType())
                .containsExactly(
                        "time LONG",
                        "sequence LONG",
                        "shield STRING",
                        "serial STRING",
                        "scale STRING",
                        "status STRING",
                        "value DOUBLE",
                        "unit STRING",
                        "uncertainty DOUBLE",
                        "calibration STRING");
        branch.trigger().assertVolts(3.3, "VoltageDC5");
        assertThat(branch.records()).extracting(each -> each.get("sequence")).containsExactly(1L, 2L);
    }

    @Test
    public void aStreamNeedsNoEnvelopeAndHasNoGap() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "3.3 V"));
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench", "scale", "VoltageDC5", "mode", "STREAM"));

        Wait.until(() -> assertThat(branch.records()).hasSizeGreaterThanOrEqualTo(3));

        List<Fields> records = branch.records().subList(0, 3);
        long first = (Long) records.get(0).get("sequence");
        assertThat(records).allSatisfy(record -> record.assertVolts(3.3, "VoltageDC5"));
        assertThat(records).extracting(record -> record.get("sequence")).containsExactly(first, first + 1, first + 2);
        assertThat(records)
                .extracting(record -> (Long) record.get("time"))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    public void aGraphOnANoisyWireGivesRightRecordsAndOneWarning() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "3.3 V", "faults", "noise:1e-3"));
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench", "scale", "VoltageDC5"));

        for (int i = 0; i < 3; i++) {
            branch.trigger().assertVolts(3.3, "VoltageDC5");
        }
        gateway.log().expect("bit errors");
    }

    @Test
    public void aLateGreetingFromWireAdminCutsNoWire() throws Exception {
        gateway.rig().addShield("bench", 3.3);
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench", "scale", "VoltageDC5"));

        Registry.withPid(Producer.class, branch.form().pid()).consumersConnected(null);

        branch.trigger().assertVolts(3.3, "VoltageDC5");
    }

    @Test
    public void twoShieldsWorkSideBySide() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "logic", Map.of("level", "3.3 V"));
        gateway.addShield(SIMULATED_SHIELD, "battery", Map.of("level", "12.6 V"));
        Branch logic = gateway.addBranch("low", Map.of("shield", "logic", "scale", "VoltageDC5", "mode", "STREAM"));
        Branch battery =
                gateway.addBranch("high", Map.of("shield", "battery", "scale", "VoltageDC50", "mode", "STREAM"));

        assertThat(logic.nextReading().get("serial"))
                .isNotEqualTo(battery.nextReading().get("serial"));
        assertThat(logic.records()).allSatisfy(record -> record.assertVolts(3.3, "VoltageDC5"));
        assertThat(battery.records()).allSatisfy(record -> record.assertVolts(12.6, "VoltageDC50"));
    }

    @Test
    public void aBadValueInAShieldsFormIsAFaultUntilItIsCorrected() throws Exception {
        Form shield = gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("period.seconds", "soon"));
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench"));

        branch.trigger().assertFault("Setting period.seconds:");
        gateway.log().expect("Setting period.seconds:");

        shield.change(Map.of("period.seconds", 60));
        branch.triggerUntil(record -> !record.isFault()).assertVolts(3.3, "VoltageDC50");

        shield.change(Map.of("level", "3.3 A"));
        branch.triggerUntil(record -> String.valueOf(record.get("error")).contains("level"))
                .assertFault("Setting level:");
        gateway.log().expect("Setting level:");
    }

    @Test
    public void aBadValueInTheWireFormIsAFaultUntilItIsCorrected() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of());
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench", "average", "many"));

        branch.trigger().assertFault("Setting average:");
        gateway.log().expect("Setting average:");

        branch.form().change(Map.of("average", 1));
        branch.triggerUntil(record -> !record.isFault()).assertVolts(3.3, "VoltageDC50");

        branch.form().change(Map.of("scale", "VoltageDC500"));
        branch.triggerUntil(Fields::isFault).assertFault("Setting scale:");
        gateway.log().expect("Setting scale:");
    }

    @Test
    public void aBadValueInTheGpioFormIsAFault() throws Exception {
        gateway.addShield(GPIO_SHIELD, "real", Map.of("pin.clk", -1));

        gateway.addBranch("volts", Map.of("shield", "real")).trigger().assertFault("Setting pin.clk:");
        gateway.log().expect("Setting pin.clk:");
    }

    @Test
    public void aGpioShieldNeverFallsBackToTheSimulator() throws Exception {
        boolean enabled = !Gateway.mayHavePins();
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of());
        gateway.addShield(GPIO_SHIELD, "real", Map.of("enabled", enabled));
        Branch simulated = gateway.addBranch("simulated volts", Map.of("shield", "bench"));
        Branch real = gateway.addBranch("real volts", Map.of("shield", "real"));

        real.trigger();
        simulated.trigger().assertVolts(3.3, "VoltageDC50");
        real.trigger();

        assertThat(real.records()).hasSize(2).allSatisfy(record -> {
            record.assertFault(enabled ? "Raspberry Pi" : "Setting enabled:");
            assertThat(record.values()).containsEntry("shield", "real").doesNotContainKey("serial");
        });
        gateway.log().expect("Shield real:");
    }
}
