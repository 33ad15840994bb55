package org.dmmshield.kura.driver;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.type.DataType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Warns of each channel whose whole-number type turns a value into 0. It does so once, until the channel is changed. */
final class Rounding {
    private static final Logger LOG = LoggerFactory.getLogger(Rounding.class);
    private static final Set<String> WHOLE = Set.of(DataType.INTEGER.name(), DataType.LONG.name());

    /** A driver is not told which asset asks, so the settings tell apart channels of one name. */
    private record Warned(String channel, Map<String, Object> settings) {}

    private final Set<Warned> warned = ConcurrentHashMap.newKeySet();

    /** Looks at a value that is about to be given in this record. */
    void check(String shield, ChannelRecord record, double value) {
        Map<String, Object> config = Objects.requireNonNullElse(record.getChannelConfig(), Map.of());
        Settings settings = new Settings(config);
        String given = record.getValueType().name();
        String shown = settings.text("+value.type").orElse(given);
        // We round to the type that the asset asks for. It then scales, and cuts off the fraction for a whole type.
        double scaled = value * number(settings, "+scale", 1) + number(settings, "+offset", 0);
        boolean lost = WHOLE.contains(given)
                ? value != 0 && Math.round(value) == 0
                : WHOLE.contains(shown) && scaled != 0 && Math.abs(scaled) < 1;
        if (lost && warned.add(new Warned(record.getChannelName(), config))) {
            LOG.warn(
                    "Shield {}: the channel {} turns {} into 0, because its type is {}. {}",
                    Texts.oneLine(shield),
                    Texts.quote(record.getChannelName()),
                    value,
                    WHOLE.contains(given) ? given : shown,
                    WHOLE.contains(shown) || settings.text("+scaleoffset.type").isEmpty()
                            ? "Set its value.type to DOUBLE."
                            : "Set its scaleoffset.type to DOUBLE.");
        }
    }

    /** The asset has read these already, and would have no such channel if they were not numbers. */
    private static double number(Settings settings, String key, double fallback) {
        try {
            return settings.parsed(key, Double::valueOf).orElse(fallback);
        } catch (IllegalArgumentException e) {
            return fallback;
        }
    }
}
