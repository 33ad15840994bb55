package org.dmmshield.kura.form;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentConstants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The shield of one form. Whatever the settings hold, it never throws, and never waits for the hardware. */
final class ShieldSlot {
    private static final Logger LOG = LoggerFactory.getLogger(ShieldSlot.class);

    /** Where a shield's pins go, and how they are taken back. */
    interface Outlet {
        void offer(Pins pins);

        void withdraw();
    }

    private final Claims claims;
    private final Outlet outlet;
    private String form = "";
    private @Nullable RefusalFile refusalFile;
    private @Nullable Pins pins;
    private @Nullable Object identity;

    ShieldSlot(Claims claims, Outlet outlet) {
        this.claims = claims;
        this.outlet = outlet;
    }

    /** Applies a form's settings, read by a function that refuses bad ones with an {@link IllegalArgumentException}. */
    void configure(Map<String, ?> properties, Function<Settings, Board> reader) {
        Settings settings = new Settings(properties);
        form = settings.componentName();
        RefusalFile refusal = useRefusalFile(properties);
        Shield shield;
        Optional<Claims.Conflict> earlier;
        try {
            shield = CommonSettings.named(settings);
            earlier = refusal.recall();
            take(Map.of("name", nameClaim(shield)), earlier, refusal);
        } catch (IllegalArgumentException e) {
            // Not even a fault may appear under a name that is another form's.
            withdraw();
            claims.keepOnly(form, Set.of());
            LOG.error("The component {} adds no shield. {}", Texts.quote(form), e.getMessage());
            return;
        }
        Set<String> held = new HashSet<>(Set.of(nameClaim(shield)));
        try {
            Board board = reader.apply(settings);
            Map<String, String> wanted = board.claims();
            take(wanted, earlier, refusal);
            offer(board);
            held.addAll(wanted.values());
        } catch (IllegalArgumentException | ShieldException e) {
            // The shield's meter logs this, and puts it in every reading.
            UnusablePins unusable = new UnusablePins(shield, String.valueOf(e.getMessage()));
            if (!unusable.equals(pins)) {
                withdraw();
                pins = unusable;
                outlet.offer(unusable);
            }
        }
        claims.keepOnly(form, held);
    }

    /** Takes the shield away. Unless the form was deleted it will be back, and its name and pins wait for it. */
    void deactivate(int reason) {
        withdraw();
        if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
            claims.keepOnly(form, Set.of());
            if (refusalFile != null) {
                refusalFile.forget();
            }
        }
    }

    /** Leaves nothing behind in a former state folder. */
    private RefusalFile useRefusalFile(Map<String, ?> properties) {
        RefusalFile next = new RefusalFile(properties);
        if (refusalFile != null && !refusalFile.isSameFileAs(next)) {
            refusalFile.forget();
        }
        refusalFile = next;
        return next;
    }

    /** Takes things, unless another form holds one of them or did when these settings were first applied. */
    private void take(Map<String, String> things, Optional<Claims.Conflict> earlier, RefusalFile refusal) {
        Optional<Claims.Conflict> conflict = earlier.filter(past -> things.containsValue(past.thing()));
        if (conflict.isEmpty()) {
            conflict = claims.take(form, things);
            conflict.ifPresent(refusal::remember);
        }
        if (conflict.isPresent()) {
            throw conflict.get().refusal();
        }
    }

    /** Kura repeats unchanged settings, and those must not reopen the hardware. */
    private void offer(Board board) throws ShieldException {
        if (pins != null && board.identity().equals(identity)) {
            board.adjust(pins);
            return;
        }
        withdraw();
        pins = board.pins();
        identity = board.identity();
        outlet.offer(pins);
    }

    private void withdraw() {
        outlet.withdraw();
        if (pins instanceof SimulatedPins simulated) {
            simulated.simulation().close();
        }
        pins = null;
        identity = null;
    }

    private static String nameClaim(Shield shield) {
        return "the name " + Texts.quote(shield.name());
    }
}
