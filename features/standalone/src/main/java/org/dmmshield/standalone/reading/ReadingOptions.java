package org.dmmshield.standalone.reading;

import java.util.Optional;
import org.dmmshield.api.Range;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.MeasuringPlan;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to measure, how often, and how to show it. */
public final class ReadingOptions {
    @Mixin
    private final MeasuringOptions measuring = new MeasuringOptions();

    @Option(names = "--count", paramLabel = "N", description = "Stop after N readings.")
    private Optional<Long> count = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), csv, or json with one object a line.")
    private Format format = Format.TEXT;

    @Option(names = "--uncalibrated", description = "Do not apply the shield's calibration.")
    private boolean uncalibrated;

    Range range() {
        return measuring.plan().measurement().range();
    }

    /** Checks the options. {@code usualCount} applies where the user gave none. */
    public ReadingPrinter printer(long usualCount) {
        long wanted = count.orElse(usualCount);
        if (wanted < 1) {
            throw new BadInput("--count", "It takes 1 or more, not " + wanted + ".");
        }
        MeasuringPlan plan = measuring.plan();
        return new ReadingPrinter(
                uncalibrated ? plan.measurement().uncalibrated() : plan.measurement(),
                plan.analysis(),
                measuring.nullsFirstReading(),
                wanted,
                format);
    }
}
