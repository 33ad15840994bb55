package org.dmmshield.standalone.reading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Limits;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Quantity;
import picocli.CommandLine.Option;

/** Null, limits, continuity and statistics. */
final class AnalysisOptions {
    @Option(
            names = "--null",
            paramLabel = "VALUE",
            description = "Take this off every value; \"first\" takes the first reading as the null.")
    private Optional<String> offset = Optional.empty();

    @Option(names = "--low", paramLabel = "VALUE", description = "Mark values below this as LOW.")
    private Optional<String> low = Optional.empty();

    @Option(names = "--high", paramLabel = "VALUE", description = "Mark values above this as HIGH.")
    private Optional<String> high = Optional.empty();

    @Option(
            names = "--hysteresis",
            paramLabel = "VALUE",
            description = "How far a value must come back inside a limit to pass again.")
    private Optional<String> hysteresis = Optional.empty();

    @Option(
            names = "--threshold",
            paramLabel = "OHMS",
            description = "On Continuity, the most ohms of a connection; default 10.")
    private Optional<String> threshold = Optional.empty();

    @Option(
            names = "--statistics",
            paramLabel = "WINDOW",
            description = "One summary for each window: a number of readings, or a time like 30s or 1min.")
    private Optional<String> window = Optional.empty();

    boolean nullsFirstReading() {
        return offset.filter("first"::equalsIgnoreCase).isPresent();
    }

    /** Checks the options. A null of {@code first} is 0 here, until there is a reading. */
    Analysis analysis(Range range) {
        if (threshold.isPresent() && range != Scale.Continuity) {
            throw new BadInput("--threshold is for --scale Continuity. On other scales, use --high.");
        }
        Analysis nulled = BadInput.check(
                "--null",
                () -> offset.map(text ->
                                Analysis.PLAIN.relativeTo(nullsFirstReading() ? 0 : Quantity.parse(text, range.unit())))
                        .orElse(Analysis.PLAIN));
        Analysis connected = BadInput.check(
                "--threshold",
                () -> threshold
                        .map(text -> nulled.connectedUpTo(Quantity.parse(text, Unit.OHM)))
                        .orElse(nulled));
        Analysis limited = limits(range.unit()).map(connected::within).orElse(connected);
        return BadInput.check(
                "--statistics",
                () -> window.map(MeasuringKeys::window).map(limited::over).orElse(limited));
    }

    private Optional<Limits> limits(Unit unit) {
        if (low.isEmpty() && high.isEmpty()) {
            if (hysteresis.isPresent()) {
                throw new BadInput("--hysteresis needs --low or --high.");
            }
            return Optional.empty();
        }
        try {
            return Optional.of(new Limits(
                    value("--low", low, unit),
                    value("--high", high, unit),
                    value("--hysteresis", hysteresis, unit).orElse(0)));
        } catch (IllegalArgumentException e) {
            throw new BadInput(String.valueOf(e.getMessage()));
        }
    }

    private static OptionalDouble value(String option, Optional<String> text, Unit unit) {
        return BadInput.check(
                option,
                () -> text.stream()
                        .mapToDouble(typed -> Quantity.parse(typed, unit))
                        .findFirst());
    }
}
