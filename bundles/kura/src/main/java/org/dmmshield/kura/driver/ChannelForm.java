package org.dmmshield.kura.driver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.support.MeasuringKeys;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.core.configuration.metatype.Toption;
import org.eclipse.kura.core.configuration.metatype.Tscalar;
import org.eclipse.kura.driver.ChannelDescriptor;

/** The columns of an asset's channel table. Kura accepts only its own Tad class here. */
final class ChannelForm implements ChannelDescriptor {
    @Override
    public Object getDescriptor() {
        Tad scale = required(
                "scale",
                Tscalar.STRING,
                Scale.VoltageDC50.name(),
                "What to measure. Channels with different functions switch what is across the probes at every read.");
        // Kura has a column "scale" of its own, for a factor.
        scale.setName("meter scale");
        Range.choices().forEach(range -> offer(scale, range.name(), range.name()));
        Tad yields = required(
                "yields",
                Tscalar.STRING,
                ChannelOutput.VALUE.name(),
                "What the channel gives. For a VALUE, in V or A or Ohm, set value.type to DOUBLE: INTEGER rounds 3.3 V to 3.");
        Arrays.stream(ChannelOutput.values()).forEach(choice -> offer(yields, choice.name(), choice.name()));
        Tad average = required("average", Tscalar.INTEGER, "1", "How many conversions make one reading.");
        average.setMin("1");
        average.setMax(Integer.toString(Measurement.MAX_SAMPLES));
        Tad rate = required("rate", Tscalar.STRING, "2.5", MeasuringKeys.RATE_HELP);
        Arrays.stream(Rate.values())
                .map(choice -> BigDecimal.valueOf(choice.perSecond())
                        .stripTrailingZeros()
                        .toPlainString())
                .forEach(number -> offer(rate, number, number + " a second"));
        return new ArrayList<>(List.of(
                scale,
                yields,
                average,
                rate,
                optional("null", "Taken off the value before the limits see it."),
                optional("limit.low", "For a channel that yields LIMIT, such as 3.1 V."),
                optional("limit.high", "For a channel that yields LIMIT."),
                optional("limit.hysteresis", "How far a value must come back inside a limit before it passes again."),
                optional(
                        "continuity.threshold",
                        "For a channel that yields CONTINUITY: the most ohms of a connection, 10 if empty.")));
    }

    private static Tad optional(String key, String description) {
        Tad column = new Tad();
        column.setId(key);
        column.setName(key);
        column.setDescription(description);
        column.setType(Tscalar.STRING);
        column.setRequired(false);
        return column;
    }

    private static Tad required(String key, Tscalar type, String fallback, String description) {
        Tad column = optional(key, description);
        column.setType(type);
        column.setRequired(true);
        column.setDefault(fallback);
        return column;
    }

    private static void offer(Tad column, String value, String label) {
        Toption option = new Toption();
        option.setValue(value);
        option.setLabel(label);
        column.setOption(option);
    }
}
