package org.dmmshield.support;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;

/**
 * The table of measuring settings, from which every front end takes its own. A new setting is a row here and a method of
 * {@link MeasuringPlan}. Rows are applied in this order, so each may rely on those above it.
 */
@SuppressWarnings("ImmutableEnumChecker") // The parsers are method references without state.
public enum MeasuringSetting {
    SENSOR("sensor", "--sensor SENSOR", "Sensor", MeasuringHelp.SENSOR, "", MeasuringPlan::withSensor),
    LEADS("sensor.leads", "--leads OHMS", "Sensor leads", MeasuringHelp.LEADS, "", MeasuringPlan::withLeads),
    SCALE("scale", "--scale NAME", "Scale", MeasuringHelp.SCALE, "VoltageDC50", MeasuringPlan::withScale),
    AVERAGE("average", "--average N", "Average", MeasuringHelp.AVERAGE, "1", MeasuringPlan::withAverage),
    RATE("rate", "--rate PER_SECOND", "Rate", MeasuringHelp.RATE, "2.5", MeasuringPlan::withRate),
    NULL("null", "--null VALUE", "Null", MeasuringHelp.NULL, "", MeasuringPlan::withNull),
    LOW("limit.low", "--low VALUE", "Low limit", MeasuringHelp.LOW, "", MeasuringPlan::withLow),
    HIGH("limit.high", "--high VALUE", "High limit", MeasuringHelp.HIGH, "", MeasuringPlan::withHigh),
    HYSTERESIS(
            "limit.hysteresis",
            "--hysteresis VALUE",
            "Hysteresis",
            MeasuringHelp.HYSTERESIS,
            "",
            MeasuringPlan::withHysteresis),
    THRESHOLD(
            "continuity.threshold",
            "--threshold OHMS",
            "Continuity threshold",
            MeasuringHelp.THRESHOLD,
            "10",
            MeasuringPlan::withThreshold),
    STATISTICS(
            "statistics",
            "--statistics WINDOW",
            "Statistics",
            MeasuringHelp.STATISTICS,
            "",
            MeasuringPlan::withStatistics),
    TOTAL("total", "--total", "Total", MeasuringHelp.TOTAL, "false", MeasuringPlan::withTotal);

    private final String key;
    private final String usage;
    private final String label;
    private final String help;
    private final String fallback;
    private final BiFunction<MeasuringPlan, String, MeasuringPlan> parser;

    MeasuringSetting(
            String key,
            String usage,
            String label,
            String help,
            String fallback,
            BiFunction<MeasuringPlan, String, MeasuringPlan> parser) {
        this.key = key;
        this.usage = usage;
        this.label = label;
        this.help = help;
        this.fallback = fallback;
        this.parser = parser;
    }

    /** Returns its key in Kura's forms. */
    public String key() {
        return key;
    }

    /** Returns its option on the command line. */
    public String flag() {
        return usage.split(" ", -1)[0];
    }

    /** Returns what stands for the option's value in a usage line. A switch has none. */
    public Optional<String> placeholder() {
        return Arrays.stream(usage.split(" ", -1)).skip(1).findFirst();
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Returns the default that a form shows, if leaving the setting out does not simply turn it off. */
    public Optional<String> fallback() {
        return Optional.of(fallback).filter(text -> !text.isEmpty());
    }

    /** Returns the values to offer in a list; none for free text. */
    public List<String> choices() {
        return switch (this) {
            case SCALE -> Range.choices().stream().map(Range::name).toList();
            case RATE ->
                Arrays.stream(Rate.values())
                        .map(rate -> BigDecimal.valueOf(rate.perSecond())
                                .stripTrailingZeros()
                                .toPlainString())
                        .toList();
            default -> List.of();
        };
    }

    /** Returns whether it works on a run of readings, so that a single read cannot have it. */
    public boolean needsHistory() {
        return this == STATISTICS || this == TOTAL;
    }

    /** Returns a plan with this setting from a user's text, or throws a {@link BadSetting}. */
    public MeasuringPlan apply(MeasuringPlan plan, String text) {
        try {
            return parser.apply(plan, text.strip());
        } catch (IllegalArgumentException e) {
            throw new BadSetting(this, String.valueOf(e.getMessage()));
        }
    }
}
