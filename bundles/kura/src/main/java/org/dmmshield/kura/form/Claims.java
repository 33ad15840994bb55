package org.dmmshield.kura.form;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.osgi.service.component.annotations.Component;

/**
 * Which form holds each shield name and each pin. The first to ask keeps it. The component is immediate, or it would
 * forget them whenever no form is active.
 */
@Component(service = Claims.class, immediate = true)
public final class Claims {
    private final Map<String, String> holders = new HashMap<>();

    /** Another form holds the thing that a setting asks for. */
    record Conflict(String key, String thing, String holder) {
        IllegalArgumentException refusal() {
            return Settings.invalid(
                    key,
                    thing + " was already taken by the component " + Texts.quote(holder)
                            + ". Choose another. This form stays refused, even after a restart, until its settings change.");
        }
    }

    /** Takes all these things for a form, or none. Each is given by the key of the setting that asks for it. */
    synchronized Optional<Conflict> take(String form, Map<String, String> things) {
        for (Map.Entry<String, String> wanted : things.entrySet()) {
            String holder = holders.getOrDefault(wanted.getValue(), form);
            if (!holder.equals(form)) {
                return Optional.of(new Conflict(wanted.getKey(), wanted.getValue(), holder));
            }
        }
        things.values().forEach(thing -> holders.put(thing, form));
        return Optional.empty();
    }

    /** Gives up all that a form holds, but for these things. */
    synchronized void keepOnly(String form, Set<String> things) {
        holders.entrySet().removeIf(held -> held.getValue().equals(form) && !things.contains(held.getKey()));
    }
}
