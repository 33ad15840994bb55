package org.dmmshield.kura.form;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.KuraException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the name of a gateway's only shield into the settings of components that name none. From then on it is a
 * setting like any other, which is why no restart and no later shield can move such a component. For one thread.
 */
final class OnlyShield {
    private static final Logger LOG = LoggerFactory.getLogger(OnlyShield.class);

    /** Stores a component's setting {@code shield}. */
    interface Writer {
        void write(String component, String shield) throws KuraException;
    }

    private final Writer writer;

    /** A browser that still shows the empty field sends it again at the next Apply, which must not choose anew. */
    private final Map<String, String> given = new HashMap<>();

    OnlyShield(Writer writer) {
        this.writer = writer;
    }

    /** Takes note of the active components' settings, and returns those that name no shield. */
    List<String> unnamed(Collection<Settings> components) {
        Map<String, String> named = components.stream()
                .collect(Collectors.toMap(Settings::componentName, MeasuringKeys::shield, (first, second) -> first));
        given.entrySet().removeIf(entry -> {
            String now = named.get(entry.getKey());
            return now == null || !(now.isEmpty() || now.equals(entry.getValue()));
        });
        return named.keySet().stream()
                .filter(component -> "".equals(named.get(component)))
                .sorted()
                .toList();
    }

    /**
     * Gives these components their shield, if there is no doubt which it is.
     *
     * @param forms the settings of every shield's form, whether it has started or not
     * @param meters the names of the meters, which other bundles can add without a form
     */
    void assign(List<String> components, Collection<Settings> forms, Set<String> meters) throws KuraException {
        Optional<String> only = only(forms, meters);
        for (String component : components) {
            Optional<String> shield = Optional.ofNullable(given.get(component)).or(() -> only);
            if (shield.isPresent()) {
                given.put(component, shield.get());
                writer.write(component, shield.get());
                LOG.info(
                        "The component {} is set to the shield {}.", Texts.quote(component), Texts.quote(shield.get()));
            }
        }
    }

    private static Optional<String> only(Collection<Settings> forms, Set<String> meters) {
        Set<String> names = new HashSet<>(meters);
        forms.forEach(form -> names.add(CommonSettings.name(form)));
        return forms.size() <= 1 && names.size() == 1 ? meters.stream().findAny() : Optional.empty();
    }
}
