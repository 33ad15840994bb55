package org.dmmshield.console.digilent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.console.instrument.Client;

/** The three ways in which Digilent's commands print a reading. */
enum Readout {
    AVERAGE("Avg. Value: "),
    REPEATED("Value: "),
    RAW("Raw Value: ");

    private static final int AVERAGED = 20;

    private final String label;

    Readout(String label) {
        this.label = label;
    }

    Measurement measurement(Client client) {
        Measurement single = Measurement.of(client.instrument().setup().range());
        return switch (this) {
            case AVERAGE -> single.averaging(AVERAGED);
            case REPEATED -> single;
            case RAW -> single.uncalibrated();
        };
    }

    String line(Reading reading) {
        if (reading.error().isPresent()) {
            return "ERROR, " + reading.error().get();
        }
        if (reading.value().isEmpty()) {
            return label + reading.status();
        }
        double value = reading.value().getAsDouble();
        return label
                + (this == RAW
                        ? Values.decimals(value, 6)
                        : Values.show(value, reading.scale().orElseThrow()));
    }

    /** Returns what casts doubt on a value. It gets a line of its own, so that the value's line stays as scripts know it. */
    Optional<String> warning(Reading reading) {
        List<String> doubts = new ArrayList<>();
        if (reading.status() == Status.OVER_RANGE) {
            doubts.add("over range");
        }
        if (this != RAW
                && reading.status().hasValue()
                && reading.calibration().equals(Optional.of(CalibrationSource.NONE))) {
            doubts.add("uncalibrated");
        }
        return doubts.isEmpty()
                ? Optional.empty()
                : Optional.of("WARNING, The value is " + String.join(" and ", doubts) + ".");
    }
}
