package org.dmmshield.standalone.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.StringJoiner;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.SensorInput;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Statistics;
import org.dmmshield.api.analysis.Total;
import org.dmmshield.support.Display;
import org.dmmshield.support.SensorDisplay;
import org.dmmshield.support.Texts;

/** A reading for people: {@code 3.30000 V  ±0.005 V  OK  VoltageDC5  user calibration  [bench]}. */
final class TextLine {
    private TextLine() {}

    static String of(Result result) {
        Reading reading = result.reading();
        StringJoiner line = new StringJoiner("  ");
        reading.scale().ifPresent(scale -> {
            reading.value().ifPresent(value -> line.add(value(value, result, scale)));
            reading.uncertainty()
                    .ifPresent(uncertainty -> line.add(result.input()
                            .map(input -> SensorDisplay.of(input, scale).uncertainty(uncertainty))
                            .orElseGet(() -> Display.uncertainty(uncertainty, scale))));
        });
        line.add(reading.status().name());
        result.limit().ifPresent(verdict -> line.add(verdict.name()));
        result.continuity().ifPresent(connected -> line.add(connected ? "connected" : "not connected"));
        reading.scale()
                .ifPresent(scale ->
                        result.offset().ifPresent(offset -> line.add("null " + value(offset, result, scale))));
        result.statistics().ifPresent(figures -> line.add(describe(figures, result)));
        result.total().ifPresent(total -> line.add(describe(total)));
        reading.scale()
                .ifPresent(scale -> result.input()
                        .ifPresent(input ->
                                input.raw().ifPresent(raw -> line.add("raw " + Display.value(raw, scale)))));
        reading.scale().ifPresent(scale -> line.add(scale.name()));
        reading.calibration().ifPresent(source -> line.add(describe(source)));
        line.add("[" + reading.shield() + "]");
        reading.error().ifPresent(line::add);
        result.input().flatMap(SensorInput::problem).ifPresent(line::add);
        return Texts.oneLine(line.toString());
    }

    private static String value(double value, Result result, Scale scale) {
        return result.input()
                .map(input -> SensorDisplay.of(input, scale).value(value))
                .orElseGet(() -> Display.value(value, scale));
    }

    private static String describe(Total total) {
        String sum = "total " + new BigDecimal(total.value(), new MathContext(6)).toPlainString() + " " + total.unit();
        return total.missing().isZero()
                ? sum
                : String.format(
                        Locale.ROOT, "%s (%.1f s missing)", sum, total.missing().toMillis() / 1000.0);
    }

    private static String describe(CalibrationSource source) {
        return source == CalibrationSource.NONE
                ? "uncalibrated"
                : source.name().toLowerCase(Locale.ROOT) + " calibration";
    }

    private static String describe(Statistics figures, Result result) {
        StringJoiner text = new StringJoiner(", ", "(", ")").add("mean of " + figures.count());
        result.reading().scale().filter(scale -> figures.count() > 0).ifPresent(scale -> {
            text.add("min " + value(figures.minimum(), result, scale))
                    .add("max " + value(figures.maximum(), result, scale));
            figures.deviation().ifPresent(deviation -> text.add("deviation " + value(deviation, result, scale)));
        });
        return text.add(figures.overloads() + " overloads")
                .add(figures.faults() + " faults")
                .toString();
    }
}
