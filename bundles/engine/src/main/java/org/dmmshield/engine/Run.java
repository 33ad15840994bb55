package org.dmmshield.engine;

import java.util.OptionalLong;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;

/** The converter on one setting, from the moment it was configured until the next change or fault. */
final class Run {
    private static final int STEADY_RESULTS_PER_CHECK = 6;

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
    private final ResultWatch watch;
    private final MissedConversions missed;

    private long lastCounts;
    private long level;
    private int uncheckedResults;
    private OptionalLong verifiedCounts = OptionalLong.empty();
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
        watch = new ResultWatch(chip, timeline, setting, cadence);
        missed = new MissedConversions(cadence);
        // A swapped board loses its registers, which ends a run. So one look at the EEPROM per run is enough.
        store.refresh();
    }

    Setting setting() {
        return setting;
    }

    /** Waits for the next conversion. */
    Conversion next() throws ShieldException, InterruptedException {
        long counts = watch.next();
        Conversion.Timing timing = new Conversion.Timing(
                timeline.now(),
                timeline.nanos(),
                cadence.began(),
                cadence.began() + StepResponse.latestStep(setting, counts, lastCounts),
                missed.beforeLatest());
        lastCounts = counts;
        level = rms ? chip.level(level) : 0;
        Conversion.Quality quality = settling.after(watch.results(), cadence.began() - configuredAt);
        if (quality == Conversion.Quality.SETTLED) {
            checkHealth(counts);
        }
        return new Conversion(setting, counts, level, store.current(), number, timing, quality);
    }

    /**
     * A changed register shows as a changed result, so any result that has moved is held back until all registers have
     * been read. While it is steady, they are read with every sixth. After a pause, in which the input may have
     * changed as well, all are read.
     */
    private void checkHealth(long counts) throws ShieldException {
        boolean watched = timeline.nanos() - checkedAt < 3 * period;
        checkedAt = timeline.nanos();
        if (watched && verifiedCounts.isPresent() && Sample.isClose(scale, counts, verifiedCounts.getAsLong())) {
            if (++uncheckedResults == STEADY_RESULTS_PER_CHECK) {
                chip.verifyInPassing(registers);
                uncheckedResults = 0;
            }
            return;
        }
        chip.verify(registers);
        uncheckedResults = 0;
        if (rms && counts < 0) {
            throw new ShieldException(
                    "The converter gave a negative mean square. Check that the input is within the scale.");
        }
        verifiedCounts = OptionalLong.of(counts);
    }
}
