package org.dmmshield.kura.form;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.osgi.service.component.annotations.Component;

/**
 * Which form holds each shield name and each pin. The first to ask keeps it, and the others wait for it. The component is
 * immediate, or it would forget them whenever no form is active.
 */
@Component(service = Claims.class, immediate = true)
public final class Claims {
    private final Map<String, String> holders = new HashMap<>();

    /** The forms whose present wishes are known: they have applied their settings, or are deleted. */
    private final Set<String> known = new HashSet<>();

    private final List<Claimant> active = new CopyOnWriteArrayList<>();

    /** An active form. */
    interface Claimant {
        String name();

        /** Returns the form that it waits for, if it is refused. */
        Optional<String> awaited();

        /** Asks again, if it is refused. */
        void retry();
    }

    /** Another form holds the thing that a setting asks for. */
    record Conflict(String key, String thing, String holder) {
        IllegalArgumentException refusal() {
            return Settings.invalid(
                    key,
                    thing + " was already taken by the component " + Texts.quote(holder)
                            + ". Choose another, or this form waits until that one gives it up.");
        }
    }

    void join(Claimant form) {
        if (!active.contains(form)) {
            active.add(form);
        }
    }

    void leave(Claimant form) {
        active.remove(form);
    }

    /**
     * Takes all these things for a form, or none. Each is given by the key of the setting that asks for it.
     *
     * @param earlier a refusal from before a restart, which stands for as long as its holder may yet come and ask
     */
    synchronized Optional<Conflict> take(String form, Map<String, String> things, Optional<Conflict> earlier) {
        for (Map.Entry<String, String> wanted : things.entrySet()) {
            String holder = holders.getOrDefault(wanted.getValue(), form);
            if (!holder.equals(form)) {
                return Optional.of(new Conflict(wanted.getKey(), wanted.getValue(), holder));
            }
        }
        if (earlier.isPresent() && !known.contains(earlier.get().holder())) {
            return earlier;
        }
        things.values().forEach(thing -> holders.put(thing, form));
        return Optional.empty();
    }

    /** Gives up all that a form holds, but for these things. */
    synchronized void keepOnly(String form, Set<String> things) {
        known.add(form);
        holders.entrySet().removeIf(held -> held.getValue().equals(form) && !things.contains(held.getKey()));
    }

    /** Offers what is free to the refused forms, the oldest first. It runs their code, so the caller holds no lock. */
    void retryRefused() {
        active.forEach(Claimant::retry);
    }

    boolean anyRefused() {
        return active.stream().anyMatch(form -> form.awaited().isPresent());
    }

    /** Stops waiting for forms that were deleted while they were not active, and so could not say so. */
    void forgetAllBut(Set<String> existing) {
        synchronized (this) {
            Set<String> gone = new HashSet<>(holders.values());
            active.forEach(form -> form.awaited().ifPresent(gone::add));
            gone.removeAll(existing);
            active.forEach(form -> gone.remove(form.name()));
            gone.forEach(form -> keepOnly(form, Set.of()));
        }
        retryRefused();
    }
}
