package org.dmmshield.kura.form;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.osgi.service.component.annotations.Component;

/** Which form holds each shield name and each pin. The first to ask keeps it. */
@Component(service = Claims.class)
public final class Claims {
    private final Map<String, String> holders = new HashMap<>();

    /**
     * Takes a thing for a form.
     *
     * @param key the setting that asks for it
     * @throws IllegalArgumentException if another form holds it
     */
    synchronized void take(String form, String key, String thing) {
        String holder = holders.putIfAbsent(thing, form);
        if (holder != null && !holder.equals(form)) {
            throw Settings.invalid(
                    key, thing + " is taken by the component " + Texts.quote(holder) + ". Choose another.");
        }
    }

    /** Gives up all that a form holds, but for these things. */
    synchronized void keepOnly(String form, Set<String> things) {
        holders.entrySet().removeIf(held -> held.getValue().equals(form) && !things.contains(held.getKey()));
    }
}
