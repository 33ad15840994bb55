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
final class ShieldSlot implements Claims.Claimant {
    private static final Logger LOG = LoggerFactory.getLogger(ShieldSlot.class);

    /** Where a shield's pins go, and how they are taken back. */
    interface Outlet {
        void offer(Pins pins);

        void withdraw();
    }

    private final Claims claims;
    private final Outlet outlet;
    private volatile String form = "";
    private volatile Optional<Claims.Conflict> refusedFor = Optional.empty();
    private Runnable applyAgain = () -> {};
    private String loggedError = "";
    private @Nullable RefusalFile refusalFile;
    private @Nullable Pins pins;
    private @Nullable Object identity;

    ShieldSlot(Claims claims, Outlet outlet) {
        this.claims = claims;
        this.outlet = outlet;
    }

    /** Applies a form's settings, read by a function that refuses bad ones with an {@link IllegalArgumentException}. */
    void configure(Map<String, ?> properties, Function<Settings, Board> reader) {
        synchronized (this) {
            form = new Settings(properties).componentName();
            claims.join(this);
            refusedFor = Optional.empty();
            applyAgain = () -> apply(properties, reader);
            applyAgain.run();
        }
        claims.retryRefused();
    }

    @Override
    public String name() {
        return form;
    }

    @Override
    public Optional<String> awaited() {
        return refusedFor.map(Claims.Conflict::holder);
    }

    @Override
    public synchronized void retry() {
        if (refusedFor.isPresent()) {
            applyAgain.run();
            if (refusedFor.isEmpty()) {
                LOG.info("The component {} is no longer refused: what it asked for is free.", Texts.quote(form));
            }
        }
    }

    private void apply(Map<String, ?> properties, Function<Settings, Board> reader) {
        Settings settings = new Settings(properties);
        Optional<Claims.Conflict> before = refusedFor;
        RefusalFile refusal = useRefusalFile(properties);
        Shield shield;
        Optional<Claims.Conflict> earlier;
        try {
            shield = CommonSettings.named(settings);
            earlier = refusal.recall();
            take(Map.of("name", nameClaim(shield)), earlier, before, refusal);
        } catch (IllegalArgumentException e) {
            // Not even a fault may appear under a name that is another form's.
            withdraw();
            claims.keepOnly(form, Set.of());
            String error = String.valueOf(e.getMessage());
            if (!error.equals(loggedError)) {
                LOG.error("The component {} adds no shield. {}", Texts.quote(form), error);
            }
            loggedError = error;
            return;
        }
        loggedError = "";
        Set<String> held = new HashSet<>(Set.of(nameClaim(shield)));
        try {
            Board board = reader.apply(settings);
            Map<String, String> wanted = board.claims();
            take(wanted, earlier, before, refusal);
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
        synchronized (this) {
            claims.leave(this);
            refusedFor = Optional.empty();
            withdraw();
            if (reason != ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
                return;
            }
            claims.keepOnly(form, Set.of());
            if (refusalFile != null) {
                refusalFile.forget();
            }
        }
        claims.retryRefused();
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

    /** Takes things, unless another form holds one of them, or did before a restart and has yet to start. */
    private void take(
            Map<String, String> things,
            Optional<Claims.Conflict> recorded,
            Optional<Claims.Conflict> before,
            RefusalFile refusal) {
        Optional<Claims.Conflict> earlier = recorded.filter(past -> things.containsValue(past.thing()));
        refusedFor = claims.take(form, things, earlier);
        if (refusedFor.isEmpty()) {
            earlier.ifPresent(past -> refusal.forget());
            return;
        }
        if (!refusedFor.equals(earlier) && !refusedFor.equals(before)) {
            refusal.remember(refusedFor.get());
        }
        throw refusedFor.get().refusal();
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
