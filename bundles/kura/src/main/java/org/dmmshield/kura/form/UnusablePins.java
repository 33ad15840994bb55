package org.dmmshield.kura.form;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.SystemTimeline;

/** Stands in for a shield that cannot be used as it is set, so that the reason reaches every reading as a fault. */
record UnusablePins(Shield shield, String reason) implements Pins {
    @Override
    public Timeline timeline() {
        return new SystemTimeline();
    }

    @Override
    public OpenPins open() throws ShieldException {
        throw new ShieldException(reason);
    }
}
