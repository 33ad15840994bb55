package org.dmmshield.kura.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dmmshield.api.Measurement;
import org.dmmshield.support.MeasuringSetting;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.core.configuration.metatype.Toption;
import org.eclipse.kura.core.configuration.metatype.Tscalar;
import org.eclipse.kura.driver.ChannelDescriptor;

/** The columns of an asset's channel table. Kura accepts only its own Tad class here. */
final class ChannelForm implements ChannelDescriptor {
    @Override
    public Object getDescriptor() {
        List<Tad> columns = new ArrayList<>(List.of(column(MeasuringSetting.SCALE), yields()));
        Arrays.stream(MeasuringSetting.values())
                .filter(setting -> setting != MeasuringSetting.SCALE && !setting.needsHistory())
                .forEach(setting -> columns.add(column(setting)));
        return columns;
    }

    private static Tad yields() {
        Tad column = optional(
                "yields", "What the channel gives. For a VALUE, set value.type to DOUBLE: INTEGER rounds 3.3 V to 3.");
        require(column, ChannelOutput.VALUE.name());
        Arrays.stream(ChannelOutput.values()).forEach(choice -> offer(column, choice.name(), choice.name()));
        return column;
    }

    private static Tad column(MeasuringSetting setting) {
        Tad column = optional(setting.key(), setting.help());
        String unit = setting == MeasuringSetting.RATE ? " a second" : "";
        setting.choices().forEach(choice -> offer(column, choice, choice + unit));
        switch (setting) {
            case SCALE -> {
                // Kura has a column "scale" of its own, for a factor.
                column.setName("meter scale");
                column.setDescription(setting.help()
                        + " Channels with different functions switch what is across the probes at every read.");
            }
            case AVERAGE -> {
                column.setType(Tscalar.INTEGER);
                column.setMin("1");
                column.setMax(Integer.toString(Measurement.MAX_SAMPLES));
            }
            default -> {}
        }
        // The threshold stays optional, because stored channels may lack it.
        setting.fallback()
                .filter(fallback -> setting != MeasuringSetting.THRESHOLD)
                .ifPresent(fallback -> require(column, fallback));
        return column;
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

    private static void require(Tad column, String fallback) {
        column.setRequired(true);
        column.setDefault(fallback);
    }

    private static void offer(Tad column, String value, String label) {
        Toption option = new Toption();
        option.setValue(value);
        option.setLabel(label);
        column.setOption(option);
    }
}
