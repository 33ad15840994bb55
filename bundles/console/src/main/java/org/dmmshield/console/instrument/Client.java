package org.dmmshield.console.instrument;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;

/** One conversation's use of an instrument. */
public final class Client {
    private final Instrument instrument;
    private final ClientCalibration calibrating;
    private final RefusedSetting refused;
    private final Consumer<String> errors;

    /** The consumer hears each entry that this client adds to the error queue, and each of its warnings. */
    public Client(Instrument instrument, CalibrationAccess gate, Consumer<String> errors) {
        this.instrument = instrument;
        this.calibrating = new ClientCalibration(instrument, gate);
        this.refused = new RefusedSetting(instrument.status().errors());
        this.errors = errors;
    }

    public Instrument instrument() {
        return instrument;
    }

    public StatusModel status() {
        return instrument.status();
    }

    public ClientCalibration calibrating() {
        return calibrating;
    }

    public RefusedSetting refused() {
        return refused;
    }

    public void report(CommandRefusal refusal) {
        report(refusal, false);
    }

    /** Queues an error. One that cost a setting also keeps this client from readings. */
    public void report(CommandRefusal refusal, boolean settingLost) {
        ErrorQueue.Entry entry = status().add(refusal);
        if (settingLost) {
            refused.note(entry);
        }
        errors.accept(refusal.code().entry(refusal.reason()));
    }

    /** Tells what a change to the calibration warns of. The error queue stays as it is, since scripts stop at an entry. */
    public void warn(List<String> warnings) {
        status().warn(warnings);
        warnings.forEach(warning -> errors.accept("warning: " + warning));
    }

    public void change(UnaryOperator<Setup> change) {
        instrument.change(this, change).ifPresent(calibrating::moveTo);
    }

    public void configure(Range range) throws CommandRefusal {
        configure(range, UnaryOperator.identity());
    }

    public void configure(Range range, UnaryOperator<Setup> details) throws CommandRefusal {
        prepareFor(range);
        instrument.configure(this, range, details);
    }

    public Acquisition measure(Range range, UnaryOperator<Setup> details) throws CommandRefusal {
        prepareFor(range);
        return instrument.measure(this, range, details);
    }

    public void reset() {
        calibrating.abandon();
        refused.settle();
        instrument.reset(this);
    }

    /** Ends the conversation. */
    public void leave() {
        instrument.acquisitions().leave(this);
        refused.leave();
        calibrating.lock();
    }

    public ClientReadings feed(Measurement measurement) {
        return new ClientReadings(
                measurement, instrument.shields().follow(instrument.name(), measurement), calibrating);
    }

    /** Takes one reading that passes by the reading memory and the calculations. */
    public Reading read(Measurement measurement) throws InterruptedException {
        try (ClientReadings feed = feed(measurement)) {
            return feed.next();
        }
    }

    private void prepareFor(Range range) throws CommandRefusal {
        instrument.requireAllowed(range.function());
        calibrating.moveTo(range);
        refused.settle();
    }
}
