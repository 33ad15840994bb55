package org.dmmshield.standalone.reading;

import java.util.Optional;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.BadSetting;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.MeasuringSetting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One option for each {@link MeasuringSetting}. */
final class MeasuringOptions {
    private static final Range USUAL_RANGE = Scale.VoltageDC5;

    @Mixin
    private final CommandSpec options = CommandSpec.create();

    MeasuringOptions() {
        for (MeasuringSetting setting : MeasuringSetting.values()) {
            OptionSpec.Builder option = OptionSpec.builder(setting.flag())
                    .type(setting.placeholder().isPresent() ? String.class : boolean.class)
                    .description(help(setting).replace("%", "%%"));
            setting.placeholder().ifPresent(option::paramLabel);
            if (!setting.choices().isEmpty()) {
                option.completionCandidates(setting.choices());
            }
            options.addOption(option.build());
        }
    }

    boolean nullsFirstReading() {
        return text(MeasuringSetting.NULL).filter("first"::equalsIgnoreCase).isPresent();
    }

    /** Checks the options. A null of {@code first} is 0 here, until there is a reading. */
    MeasuringPlan plan() {
        MeasuringPlan plan;
        try {
            plan = MeasuringPlan.read(
                    USUAL_RANGE,
                    setting ->
                            setting == MeasuringSetting.NULL && nullsFirstReading() ? Optional.of("0") : text(setting));
        } catch (BadSetting e) {
            throw new BadInput(e.setting().flag(), e.reason());
        }
        refuseIdleOptions(plan);
        return plan;
    }

    /** A form holds every setting at once, but an option that does nothing is a mistake. */
    private void refuseIdleOptions(MeasuringPlan plan) {
        Range range = plan.measurement().range();
        if (range.function().isAc()
                && text(MeasuringSetting.RATE).map(Rate::parse).orElse(Rate.DEFAULT) != Rate.DEFAULT) {
            throw new BadInput("--rate", "AC scales have one rate, about 9.4 a second. Leave the option out.");
        }
        if (text(MeasuringSetting.THRESHOLD).isPresent() && range != Scale.Continuity) {
            throw new BadInput("--threshold is for --scale Continuity. On other scales, use --high.");
        }
        if (text(MeasuringSetting.HYSTERESIS).isPresent()
                && plan.analysis().limits().isEmpty()) {
            throw new BadInput("--hysteresis needs --low or --high.");
        }
    }

    private Optional<String> text(MeasuringSetting setting) {
        return Optional.ofNullable(options.findOption(setting.flag()).<Object>getValue())
                .map(Object::toString);
    }

    private static String help(MeasuringSetting setting) {
        Optional<String> usual =
                setting == MeasuringSetting.SCALE ? Optional.of(USUAL_RANGE.name()) : setting.fallback();
        return setting.help()
                + (setting == MeasuringSetting.NULL ? " \"first\" takes the first reading as the null." : "")
                + (setting.choices().isEmpty() ? "" : " One of " + String.join(", ", setting.choices()) + ".")
                + usual.filter(value -> setting.placeholder().isPresent())
                        .map(value -> " Default: " + value + ".")
                        .orElse("");
    }
}
