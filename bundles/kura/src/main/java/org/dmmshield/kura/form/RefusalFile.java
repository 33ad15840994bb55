package org.dmmshield.kura.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A form's memory of having asked second for a name or a pin. After a restart or an update the forms activate in any
 * order, so without it the second could win. It holds the settings of that moment, and lapses when one of them changes
 * or the form gets what it asked for.
 */
final class RefusalFile {
    private static final Logger LOG = LoggerFactory.getLogger(RefusalFile.class);
    private static final String FORMAT = "1";
    private static final String SETTING = "setting.";

    /** What the framework and Kura add to the operator's settings. Some of it changes at every start. */
    private static final Pattern NOT_A_SETTING = Pattern.compile("(service|component|kura|osgi)\\..*|.*\\.target");

    private final Map<String, ?> properties;
    private final Settings settings;
    private final Path file;

    RefusalFile(Map<String, ?> properties) {
        this.properties = properties;
        this.settings = new Settings(properties);
        // A component's name may hold any character.
        UUID id = UUID.nameUUIDFromBytes(settings.componentName().getBytes(UTF_8));
        this.file = stateDirectory(settings).resolve("refused").resolve(id + ".properties");
    }

    /**
     * Returns the conflict that refused these very settings, if any did.
     *
     * @throws IllegalArgumentException if there is a file but no telling what it means
     */
    Optional<Claims.Conflict> recall() {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Properties stored = read();
        // A key that an update has added since is not in the file, and so is no change.
        boolean unchanged = stored.stringPropertyNames().stream()
                .filter(name -> name.startsWith(SETTING))
                .allMatch(name -> stored.getProperty(name).equals(value(name.substring(SETTING.length()))));
        if (!unchanged) {
            forget();
            return Optional.empty();
        }
        return Optional.of(new Claims.Conflict(
                stored.getProperty("key"), stored.getProperty("thing"), stored.getProperty("holder")));
    }

    void remember(Claims.Conflict conflict) {
        Properties stored = new Properties();
        stored.putAll(Map.of(
                "format",
                FORMAT,
                "component",
                settings.componentName(),
                "key",
                conflict.key(),
                "thing",
                conflict.thing(),
                "holder",
                conflict.holder()));
        Stream.concat(properties.keySet().stream(), Stream.of("name", conflict.key()))
                .filter(NOT_A_SETTING.asMatchPredicate().negate())
                .forEach(key -> stored.setProperty(SETTING + key, value(key)));
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            Files.createDirectories(file.getParent());
            try (OutputStream out = Files.newOutputStream(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC)) {
                stored.store(out, null);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.warn(
                    "The component {} cannot record that it was refused, so it may take {} after a restart. Setting state.directory: {}",
                    Texts.quote(settings.componentName()),
                    conflict.thing(),
                    Texts.oneLine(e.toString()));
        }
    }

    void forget() {
        try {
            if (Files.isRegularFile(file)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            LOG.warn("An old refusal could not be deleted: {}", Texts.oneLine(e.toString()));
        }
    }

    boolean isSameFileAs(RefusalFile other) {
        return file.equals(other.file);
    }

    private Properties read() {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e.toString());
        }
        if (!FORMAT.equals(stored.getProperty("format"))
                || !Stream.of("key", "thing", "holder").allMatch(stored::containsKey)) {
            throw unreadable("it is not in format " + FORMAT);
        }
        return stored;
    }

    private IllegalArgumentException unreadable(String cause) {
        return new IllegalArgumentException(Texts.oneLine("It was once refused a name or a pin, and " + file
                + " cannot be read: " + cause + ". Delete that file, then change a setting."));
    }

    private String value(String key) {
        return settings.text(key).orElse("");
    }

    private static Path stateDirectory(Settings settings) {
        try {
            return CommonSettings.stateDirectory(settings);
        } catch (IllegalArgumentException e) {
            // Even a form with this setting wrong asks for its name.
            return Path.of(CommonSettings.DEFAULT_STATE_DIRECTORY);
        }
    }
}
