package org.dmmshield.engine;

import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.engine.check.Converter;
import org.dmmshield.support.Correction;
import org.jspecify.annotations.Nullable;

/** The converter while a check has it. It waits for results, and judges their settling, as the meter does. */
final class LentConverter implements Converter {
    /** A current scale reads a shunt, and opens every switch towards the V/Ω jack. */
    private static final Scale PASSIVE = Scale.CurrentDC500m;

    private record Started(Setting setting, long at, Cadence cadence, ResultWatch watch) {}

    private final Hy3131 chip;
    private final Timeline timeline;
    private final ConverterLock lock;
    private final BooleanSupplier stillLent;
    private @Nullable Started started;

    /** The caller holds the lock, and closing this releases it. */
    LentConverter(Hy3131 chip, Timeline timeline, ConverterLock lock, BooleanSupplier stillLent) {
        this.chip = chip;
        this.timeline = timeline;
        this.lock = lock;
        this.stillLent = stillLent;
    }

    @Override
    public void set(Scale scale, Rate rate, Set<Line> relays) throws ShieldException, InterruptedException {
        requireLent();
        Setting setting = new Setting(scale, rate);
        long before = timeline.nanos();
        chip.configure(relays, setting.registers());
        start(setting, before);
    }

    @Override
    public void setPassive(Rate rate) throws ShieldException, InterruptedException {
        requireLent();
        Setting setting = new Setting(PASSIVE, rate);
        long before = timeline.nanos();
        chip.detect();
        chip.load(setting.registers());
        start(setting, before);
    }

    @Override
    public Result next(Coefficients coefficients) throws ShieldException, InterruptedException {
        requireLent();
        Started now = Objects.requireNonNull(started);
        Scale scale = now.setting().scale();
        long counts = now.watch().next();
        long nanos = timeline.nanos() - now.at();
        boolean settled =
                Settling.of(scale).after(now.watch().results(), now.cadence().began() - now.at())
                        == Conversion.Quality.SETTLED;
        if (settled) {
            chip.verify(now.setting().registers());
        }
        double value = Sample.isSaturated(scale, counts)
                ? Double.POSITIVE_INFINITY
                : Correction.apply(scale, coefficients, Sample.linear(scale, counts));
        return new Result(value, nanos, settled);
    }

    @Override
    public boolean takeReadyFlag() throws ShieldException {
        requireLent();
        Setting setting = Objects.requireNonNull(started).setting();
        return chip.takeReadyFlag(setting.scale(), setting.registers());
    }

    @Override
    public boolean brownOutSurvivedReset() {
        return chip.brownOutSurvivedReset();
    }

    @Override
    public void disconnect() throws ShieldException {
        chip.disconnect();
    }

    @Override
    public void close() {
        lock.release();
    }

    private void start(Setting setting, long before) {
        Cadence cadence = new Cadence(setting.nominalPeriodNanos(), before);
        started = new Started(setting, timeline.nanos(), cadence, new ResultWatch(chip, timeline, setting, cadence));
    }

    private void requireLent() throws ShieldException {
        if (!stillLent.getAsBoolean()) {
            throw new ShieldException("The check has ended.");
        }
    }
}
