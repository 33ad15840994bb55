package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** Updates in the middle of a save. Each new calibration reads 2 % more, so a value shows which one was applied. */
public class SaveUpdatesIT extends OnGateway {
    private static final float GAIN = 1.02f;
    private static final double ACCURACY = 0.005;

    private VirtualShield shield;
    private Branch branch;
    private double oldVolts = 4;

    @Test
    public void theBoardEndsWithOneWholeCalibrationAndNoReadingIsWronglyMarked() throws Exception {
        shield = gateway.rig().addShieldWithEeprom("saving", oldVolts);
        branch = gateway.addBranch(
                "volts", Map.of("shield", "saving", "scale", "VoltageDC5", "mode", "STREAM", "average", 20));
        branch.nextReading().assertVolts(oldVolts, "VoltageDC5");

        for (String name : List.of("calibration", "transport", "engine", "wire", "simulator", "api")) {
            updateInMidSave(gateway.bundle("org.dmmshield." + name));
        }

        gateway.log().excuse("stops with coefficients that may not be saved");
        // The new transport may ask for the pins while the old one is still in its stuck call.
        gateway.log().excuse("are already open");
        // So may the new store for the board's files. Both try again.
        gateway.log().excuse("Another save to this board is under way");
        gateway.log().excuse("DMM Shield - Failure - Calibration save");
        gateway.log().expect("an interrupted save was finished from its journal");
        Wait.until(() -> assertThat(shield.owners()).as("owners of the pins").isOne());
        assertThat(shield.violations()).as("violations on the bus").isZero();
    }

    private void updateInMidSave(Bundle bundle) throws Exception {
        UserBlock old = UserBlock.of(shield);
        UserBlock next = old.times(GAIN);
        int start = branch.sink().count();

        CompletableFuture<Boolean> acknowledged =
                Registry.await(Saver.class).saveGain(shield.name(), GAIN, shield::stick);
        shield.awaitStuckCall();
        assertThat(UserBlock.of(shield).whole())
                .as("whether the block is whole in mid-save")
                .isFalse();
        gateway.update(bundle);
        List<Fields> whileTorn = branch.sink().since(start);
        shield.free();
        Wait.until(() -> assertThat(acknowledged).as("the save").isDone());
        Fields settled = branch.next(record -> "USER".equals(record.get("calibration")));

        UserBlock after = UserBlock.of(shield);
        assertThat(after)
                .as("the block after an update of %s", bundle)
                .isIn(acknowledged.get() ? List.of(next) : List.of(old, next));
        double voltsNow = after.equals(next) ? oldVolts * GAIN : oldVolts;
        settled.assertVolts(voltsNow, "VoltageDC5");
        assertMarked(whileTorn, oldVolts);
        assertMarked(branch.sink().since(start), voltsNow);
        oldVolts = voltsNow;
    }

    /** {@code USER} is only for the old calibration or the one now on the board, and {@code UNSAVED} for the new one. */
    private void assertMarked(List<Fields> records, double voltsOnBoard) {
        for (Fields record : records) {
            if (record.isFault()) {
                record.assertFault("");
            } else if ("UNSAVED".equals(record.get("calibration"))) {
                assertThat((Double) record.get("value")).as("%s", record).isCloseTo(oldVolts * GAIN, within(ACCURACY));
            } else {
                boolean isOld = Math.abs((Double) record.get("value") - oldVolts) <= ACCURACY;
                record.assertVolts(isOld ? oldVolts : voltsOnBoard, "VoltageDC5");
            }
        }
    }
}
