package org.dmmshield.standalone.reading;

import java.util.Iterator;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.MeasuringKeys;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to measure, how often, and how to show it. */
public final class ReadingOptions {
    @Option(
            names = "--scale",
            paramLabel = "NAME",
            completionCandidates = RangeNames.class,
            description = "In any letter case; default VoltageDC5. One of ${COMPLETION-CANDIDATES}.")
    private Range range = Scale.VoltageDC5;

    @Option(
            names = "--rate",
            paramLabel = "PER_SECOND",
            description = "2.5 (default), 5, 10, 20 or 40. " + MeasuringKeys.RATE_HELP)
    private Rate rate = Rate.DEFAULT;

    @Option(names = "--count", paramLabel = "N", description = "Stop after N readings.")
    private Optional<Long> count = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), csv, or json with one object a line.")
    private Format format = Format.TEXT;

    @Option(
            names = "--average",
            paramLabel = "N",
            description = "Make each reading from N conversions, 1 to " + Measurement.MAX_SAMPLES + ".")
    private int average = 1;

    @Option(names = "--uncalibrated", description = "Do not apply the shield's calibration.")
    private boolean uncalibrated;

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    /** For the help text. */
    static final class RangeNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Range.choices().stream().map(Range::name).iterator();
        }
    }

    Range range() {
        return range;
    }

    /** Checks the options. {@code usualCount} applies where the user gave none. */
    public ReadingPrinter printer(long usualCount) {
        long wanted = count.orElse(usualCount);
        if (wanted < 1) {
            throw new BadInput("--count", "It takes 1 or more, not " + wanted + ".");
        }
        if (rate != Rate.DEFAULT && range.function().isAc()) {
            throw new BadInput("--rate", "AC scales have one rate, about 9.4 a second. Leave the option out.");
        }
        Measurement measurement =
                BadInput.check("--average", () -> Measurement.of(range).at(rate).averaging(average));
        return new ReadingPrinter(
                uncalibrated ? measurement.uncalibrated() : measurement,
                analysis.analysis(range),
                analysis.nullsFirstReading(),
                wanted,
                format);
    }
}
