package org.dmmshield.kura.form;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The shield of one form. Whatever the settings hold, it never throws, and never waits for the hardware. */
final class ShieldSlot implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ShieldSlot.class);

    /** Where a shield's pins go, and how they are taken back. */
    interface Outlet {
        void offer(Pins pins);

        void withdraw();
    }

    private final Claims claims;
    private final Outlet outlet;
    private String form = "";
    private @Nullable Pins pins;
    private @Nullable Object identity;

    ShieldSlot(Claims claims, Outlet outlet) {
        this.claims = claims;
        this.outlet = outlet;
    }

    /** Applies a form's settings, read by a function that refuses bad ones with an {@link IllegalArgumentException}. */
    void configure(Settings settings, Function<Settings, Board> reader) {
        form = settings.componentName();
        Shield shield;
        try {
            shield = CommonSettings.named(settings);
            claims.take(form, "name", nameClaim(shield));
        } catch (IllegalArgumentException e) {
            close();
            LOG.error("The component {} adds no shield. {}", Texts.quote(form), e.getMessage());
            return;
        }
        Set<String> held = new HashSet<>(Set.of(nameClaim(shield)));
        try {
            Board board = reader.apply(settings);
            board.claims().forEach((key, thing) -> claims.take(form, key, thing));
            offer(board);
            held.addAll(board.claims().values());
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

    @Override
    public void close() {
        withdraw();
        claims.keepOnly(form, Set.of());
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
        pins = null;
        identity = null;
    }

    private static String nameClaim(Shield shield) {
        return "the name " + Texts.quote(shield.name());
    }
}
