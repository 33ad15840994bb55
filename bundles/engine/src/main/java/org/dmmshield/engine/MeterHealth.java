package org.dmmshield.engine;

import org.dmmshield.api.Health;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.KnownBoard;
import org.dmmshield.api.check.CheckReport;

/** The parts that follow one meter's health. None of them uses the bus, or a lock that is held while it is used. */
final class MeterHealth {
    private final CalibrationStore store;
    private final Shield shield;
    private final Hy3131 chip;
    private final Losses losses;
    private final StandingFault fault;
    private final Activity activity;
    private final DueWatch due;
    private final RelayCount relays;
    private final LastCheck lastCheck;

    MeterHealth(CalibrationStore store, Hy3131 chip) {
        this.store = store;
        this.chip = chip;
        shield = store.bus().shield();
        losses = new Losses(shield.name());
        fault = new StandingFault(shield.name(), store.bus().timeline());
        activity = new Activity(store.bus().timeline());
        due = new DueWatch(store, activity);
        HealthFiles files = new HealthFiles(shield.name());
        relays = new RelayCount(store, files);
        lastCheck = new LastCheck(store, files);
    }

    Health now() {
        return new Health(
                shield.name(),
                store.knownBoard().flatMap(KnownBoard::serial),
                activity.lastReading(),
                fault.standing(),
                new Health.Counters(fault.count(), chip.retries(), losses.conversions(), losses.readings()),
                relays.total(),
                lastCheck.get(),
                shield.calibrationInterval(),
                due.scales());
    }

    Losses losses() {
        return losses;
    }

    StandingFault fault() {
        return fault;
    }

    void delivered(Measurement measurement, Reading reading) {
        activity.note(measurement, reading);
    }

    void converted(Scale scale) {
        due.note(scale);
    }

    void scaleSet() {
        relays.note();
        lastCheck.write();
    }

    void checked(CheckReport report) {
        lastCheck.put(report);
        relays.write();
    }

    /** Stores what is still in memory alone. */
    void write() {
        relays.write();
        lastCheck.write();
    }
}
