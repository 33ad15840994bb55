package org.dmmshield.standalone.output;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Statistics;
import org.dmmshield.support.Display;
import org.dmmshield.support.Texts;

/** A reading for people: {@code 3.30000 V  ±0.005 V  OK  VoltageDC5  user calibration  [bench]}. */
final class TextLine {
    private TextLine() {}

    static String of(Result result) {
        Reading reading = result.reading();
        StringJoiner line = new StringJoiner("  ");
        reading.scale().ifPresent(scale -> {
            reading.value().ifPresent(value -> line.add(Display.value(value, scale)));
            reading.uncertainty().ifPresent(uncertainty -> line.add(Display.uncertainty(uncertainty, scale)));
        });
        line.add(reading.status().name());
        result.limit().ifPresent(verdict -> line.add(verdict.name()));
        result.continuity().ifPresent(connected -> line.add(connected ? "connected" : "not connected"));
        reading.scale()
                .ifPresent(scale ->
                        result.offset().ifPresent(offset -> line.add("null " + Display.value(offset, scale))));
        result.statistics().ifPresent(figures -> line.add(describe(figures, reading.scale())));
        reading.scale().ifPresent(scale -> line.add(scale.name()));
        reading.calibration().ifPresent(source -> line.add(describe(source)));
        line.add("[" + reading.shield() + "]");
        reading.error().ifPresent(line::add);
        return Texts.oneLine(line.toString());
    }

    private static String describe(CalibrationSource source) {
        return source == CalibrationSource.NONE
                ? "uncalibrated"
                : source.name().toLowerCase(Locale.ROOT) + " calibration";
    }

    private static String describe(Statistics figures, Optional<Scale> taken) {
        StringJoiner text = new StringJoiner(", ", "(", ")").add("mean of " + figures.count());
        taken.filter(scale -> figures.count() > 0).ifPresent(scale -> {
            text.add("min " + Display.value(figures.minimum(), scale))
                    .add("max " + Display.value(figures.maximum(), scale));
            figures.deviation().ifPresent(deviation -> text.add("deviation " + Display.value(deviation, scale)));
        });
        return text.add(figures.overloads() + " overloads")
                .add(figures.faults() + " faults")
                .toString();
    }
}
