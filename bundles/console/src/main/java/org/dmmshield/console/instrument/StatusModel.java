package org.dmmshield.console.instrument;

import java.util.List;
import java.util.Optional;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Verdict;

/** The status registers of IEEE 488.2 and SCPI, and the error queue. */
public final class StatusModel {
    private static final int OPERATION_COMPLETE = 1;
    private static final int POWER_ON = 128;
    private static final int MEASURING = 16;
    private static final int WAITING_FOR_TRIGGER = 32;
    private static final int MEMORY_THRESHOLD = 512;
    private static final int MASTER_SUMMARY = 64;
    private static final int UNCALIBRATED = 256;
    private static final int BELOW_LIMIT = 2048;
    private static final int ABOVE_LIMIT = 4096;
    private static final int CALIBRATION_WARNING = 8192;

    /** Where bench meters have it. */
    private static final int MEMORY_OVERFLOW = 16_384;

    private final Register standard = new Register();
    private final Register questionable = new Register();
    private final Register operation = new Register();
    private final ErrorQueue errors = new ErrorQueue();
    private List<String> warnings = List.of();
    private int serviceEnabled;
    private int acquisitions;
    private int memoryThreshold = 1;
    private boolean completionWanted;

    StatusModel() {
        standard.signal(POWER_ON);
    }

    public Register standard() {
        return standard;
    }

    public Register questionable() {
        return questionable;
    }

    public Register operation() {
        return operation;
    }

    public synchronized int statusByte(boolean answerWaiting) {
        int bits = bit(errors.size() > 0, 4)
                | bit(questionable.summary(), 8)
                | bit(answerWaiting, 16)
                | bit(standard.summary(), 32)
                | bit(operation.summary(), 128);
        return bits | bit((bits & serviceEnabled) != 0, MASTER_SUMMARY);
    }

    public synchronized int serviceEnabled() {
        return serviceEnabled;
    }

    public synchronized void enableService(int bits) {
        serviceEnabled = bits & ~MASTER_SUMMARY;
    }

    public synchronized int errorCount() {
        return errors.size();
    }

    /** Returns what the last change to the calibration warned of. */
    public synchronized List<String> warnings() {
        return warnings;
    }

    public synchronized void clear() {
        warnings = List.of();
        errors.clear();
        completionWanted = false;
        List.of(standard, questionable, operation).forEach(Register::takeEvents);
    }

    /** Signals "operation complete" as soon as nothing is being measured. */
    public synchronized void signalCompletion() {
        completionWanted = acquisitions > 0;
        standard.signal(bit(!completionWanted, OPERATION_COMPLETE));
    }

    public synchronized int memoryThreshold() {
        return memoryThreshold;
    }

    public synchronized void setMemoryThreshold(int readings) {
        memoryThreshold = readings;
    }

    synchronized void noteMemory(int readings, boolean overflowed) {
        operation.turn(MEMORY_THRESHOLD, readings >= memoryThreshold);
        questionable.turn(MEMORY_OVERFLOW, overflowed);
    }

    void noteWaitingForTrigger(boolean waiting) {
        operation.turn(WAITING_FOR_TRIGGER, waiting);
    }

    synchronized void warn(List<String> latest) {
        warnings = List.copyOf(latest);
        questionable.signal(bit(!latest.isEmpty(), CALIBRATION_WARNING));
    }

    synchronized void cancelCompletion() {
        completionWanted = false;
    }

    ErrorQueue errors() {
        return errors;
    }

    synchronized ErrorQueue.Entry add(CommandRefusal refusal) {
        standard.signal(refusal.code().event());
        return errors.add(refusal.code().entry(refusal.reason()));
    }

    synchronized void countAcquisitions(int change) {
        acquisitions += change;
        operation.set(MEASURING, bit(acquisitions > 0, MEASURING));
        if (completionWanted) {
            signalCompletion();
        }
    }

    /** Sets the questionable register from a reading that is no fault. */
    void note(Reading reading, Verdict verdict) {
        int pastRange =
                switch (reading.scale().orElseThrow().unit()) {
                    case VOLT -> 1;
                    case AMPERE -> 2;
                    case OHM -> 512;
                };
        questionable.set(
                ~MEMORY_OVERFLOW,
                bit(reading.status() != Status.OK, pastRange)
                        | bit(reading.calibration().equals(Optional.of(CalibrationSource.NONE)), UNCALIBRATED)
                        | bit(verdict == Verdict.LOW, BELOW_LIMIT)
                        | bit(verdict == Verdict.HIGH, ABOVE_LIMIT));
    }

    private static int bit(boolean set, int value) {
        return set ? value : 0;
    }
}
