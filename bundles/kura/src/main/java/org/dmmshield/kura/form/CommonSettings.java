package org.dmmshield.kura.form;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Quantity;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;

/** The settings that every shield's form has. */
final class CommonSettings {
    /** Outside Kura's own folders, which an upgrade or a restart may clear. */
    static final String DEFAULT_STATE_DIRECTORY = "/var/lib/dmmshield";

    static final String NAME_HELP =
            "What wire components and drivers call this shield. Leave it empty to use the name of this component.";
    static final String STATE_HELP =
            "A folder for calibration backups and the journal that makes a save power-safe. It must survive a reboot.";

    static final String LEADS_HELP =
            "Of the shorted test leads, in ohms: the zero point when ohms or continuity are calibrated.";

    static final String INTERVAL_LABEL = "Calibration interval (days)";
    static final String INTERVAL_HELP =
            "After this long, the health, the panel and the log say that a scale in use is due."
                    + " It goes on measuring. 0 sets no interval.";

    static final String FUNCTIONS_HELP =
            "What the probes are wired for; any other function is refused everywhere. Enter all, or some of"
                    + " VoltageDC VoltageAC CurrentDC CurrentAC Resistance Continuity Diode. On a live circuit, leave out the last three.";

    private CommonSettings() {}

    static String name(Settings settings) {
        return settings.text("name").orElseGet(settings::componentName);
    }

    /** Returns the shield with its name alone, which is enough to report its other settings as a fault. */
    static Shield named(Settings settings) {
        try {
            return Shield.named(name(settings), Path.of(DEFAULT_STATE_DIRECTORY));
        } catch (IllegalArgumentException e) {
            throw Settings.invalid("name", String.valueOf(e.getMessage()));
        }
    }

    static Shield shield(Settings settings) {
        Path state = stateDirectory(settings);
        int halfPeriod = settings.integer(
                "clock.half.period.us",
                micros(Shield.MIN_HALF_PERIOD),
                micros(Shield.MAX_HALF_PERIOD),
                micros(Shield.DEFAULT_HALF_PERIOD));
        Shield shield = Shield.named(named(settings).name(), state)
                .withHalfPeriod(Duration.of(halfPeriod, ChronoUnit.MICROS))
                .withCalibrationDays(settings.integer("calibration.interval.days", 0, Shield.MAX_CALIBRATION_DAYS, 0));
        Shield wired = settings.parsed("functions", text -> shield.withFunctions(MeasuringKeys.functions(text)))
                .orElse(shield);
        return settings.parsed("lead.resistance", text -> wired.withLeadResistance(Quantity.parse(text, Unit.OHM)))
                .orElse(wired);
    }

    static Path stateDirectory(Settings settings) {
        return settings.parsed("state.directory", CommonSettings::absolutePath)
                .orElse(Path.of(DEFAULT_STATE_DIRECTORY));
    }

    private static Path absolutePath(String text) {
        Path path = Path.of(text);
        if (!path.isAbsolute()) {
            throw new IllegalArgumentException(Texts.quote(text) + " is not an absolute path.");
        }
        return path;
    }

    private static int micros(Duration duration) {
        return (int) TimeUnit.MICROSECONDS.convert(duration);
    }
}
