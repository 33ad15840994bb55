package org.dmmshield.standalone;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Scale;
import picocli.CommandLine.Option;

/** What to measure, how often, and how to show it. */
final class ReadingOptions {
    @Option(
            names = "--scale",
            paramLabel = "NAME",
            description = "In any letter case; default VoltageDC5. One of ${COMPLETION-CANDIDATES}.")
    private Scale scale = Scale.VoltageDC5;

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

    Scale scale() {
        return scale;
    }

    /** Checks the options. {@code usualCount} applies where the user gave none. */
    ReadingPrinter printer(long usualCount) {
        long wanted = count.orElse(usualCount);
        if (wanted < 1) {
            throw new BadInput("--count", "It takes 1 or more, not " + wanted + ".");
        }
        Measurement measurement =
                BadInput.check("--average", () -> Measurement.of(scale).averaging(average));
        return new ReadingPrinter(uncalibrated ? measurement.uncalibrated() : measurement, wanted, format);
    }
}
