package org.dmmshield.engine;

import java.time.Instant;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;

/** The converter on one setting, from the moment it was configured until the next change or fault. */
final class Run {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final int REGISTERS_PER_SPOT_CHECK = 4;

    /** A change below this share of full scale is a quarter of the best stated accuracy, whatever caused it. */
    private static final double HARMLESS_CHANGE = 0.00025;

    private static final int REREADS = 3;

    private final Hy3131 chip;
    private final CalibrationStore store;
    private final Timeline timeline;
    private final Setting setting;
    private final Scale scale;
    private final long number;
    private final boolean rms;
    private final byte[] registers;
    private final long period;
    private final Settling settling;
    private final long configuredAt;
    private final Cadence cadence;

    private long conversions;
    private int nextSpot;
    private double verifiedValue = Double.NaN;
    private long checkedAt;

    /** Sets the scale. */
    Run(Hy3131 chip, CalibrationStore store, Setting setting, long number)
            throws ShieldException, InterruptedException {
        this.chip = chip;
        this.store = store;
        this.setting = setting;
        this.scale = setting.scale();
        this.number = number;
        timeline = store.bus().timeline();
        rms = scale.function().isAc();
        registers = setting.registers();
        period = setting.nominalPeriodNanos();
        settling = Settling.of(scale);

        long start = timeline.nanos();
        chip.configure(ScaleTable.of(scale).relays(), registers);
        configuredAt = timeline.nanos();
        cadence = new Cadence(period, start);
        // A swapped board loses its registers, which ends a run. So one look at the EEPROM per run is enough.
        store.refresh();
    }

    Setting setting() {
        return setting;
    }

    /** Waits for the next conversion. */
    Conversion next() throws ShieldException, InterruptedException {
        awaitReady();
        long counts = fetch();
        Instant time = timeline.now();
        Conversion.Quality quality = settling.after(conversions, cadence.began() - configuredAt);
        if (quality == Conversion.Quality.SETTLED) {
            checkHealth(counts);
        }
        return new Conversion(setting, counts, store.current(), time, number, cadence.began(), quality);
    }

    private void awaitReady() throws ShieldException, InterruptedException {
        timeline.sleep(cadence.firstPoll() - timeline.nanos());
        long deadline = timeline.nanos() + 3 * period + 200 * NANOS_PER_MILLI;
        while (true) {
            // The time is taken first, so that a host which stalls cannot blame the converter.
            boolean lastChance = timeline.nanos() - deadline > 0;
            if (poll()) {
                return;
            }
            if (lastChance) {
                chip.verify(registers);
                throw new ShieldException(
                        "The converter has stopped: it answers, but gives no results. Power the shield off and on.");
            }
            timeline.sleep(cadence.step());
        }
    }

    /**
     * Reads the result that the flag announced. If the flag is up again afterwards, a newer result may have been read
     * in its place, and would be delivered twice.
     */
    private long fetch() throws ShieldException {
        for (int attempt = 0; attempt < REREADS; attempt++) {
            long counts = chip.result(rms);
            if (!poll()) {
                return counts;
            }
        }
        throw new ShieldException(
                "Conversions end faster than they can be read. Set a faster bus clock, or check the gateway's load.");
    }

    private boolean poll() throws ShieldException {
        long began = timeline.nanos();
        if (!chip.takeReadyFlag(rms)) {
            cadence.notYet(began);
            return false;
        }
        cadence.ready(began, timeline.nanos());
        conversions++;
        return true;
    }

    /**
     * A changed register shows as a changed result, so any result that has moved is held back until all registers have
     * been read. While it is steady, a few are read each time. After a pause, in which the input may have
     * changed as well, all are read.
     */
    private void checkHealth(long counts) throws ShieldException {
        double value = Sample.linear(scale, counts);
        boolean watched = timeline.nanos() - checkedAt < 3 * period;
        checkedAt = timeline.nanos();
        if (watched && Math.abs(value - verifiedValue) <= HARMLESS_CHANGE * scale.fullScale()) {
            chip.verify(registers, nextSpot, REGISTERS_PER_SPOT_CHECK);
            nextSpot = (nextSpot + REGISTERS_PER_SPOT_CHECK) % Hy3131.CONFIGURATION_REGISTERS;
            return;
        }
        chip.verify(registers);
        if (rms && counts < 0) {
            throw new ShieldException(
                    "The converter gave a negative mean square. Check that the input is within the scale.");
        }
        verifiedValue = value;
    }
}
