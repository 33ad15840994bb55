package org.dmmshield.standalone;

import java.util.Locale;
import java.util.StringJoiner;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.support.Display;
import org.dmmshield.support.Texts;

/** A reading for people: {@code 3.30000 V  ±0.005 V  OK  VoltageDC5  user calibration  [bench]}. */
final class TextLine {
    private TextLine() {}

    static String of(Reading reading) {
        StringJoiner line = new StringJoiner("  ");
        reading.scale().ifPresent(scale -> {
            reading.value().ifPresent(value -> line.add(Display.value(value, scale)));
            reading.uncertainty().ifPresent(uncertainty -> line.add(Display.uncertainty(uncertainty, scale)));
        });
        line.add(reading.status().name());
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
}
