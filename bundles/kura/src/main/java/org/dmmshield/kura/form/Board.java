package org.dmmshield.kura.form;

import java.util.Map;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Pins;

/** A form's shield, as its settings describe it.  */
interface Board {
    /** Returns what the board needs for itself alone, by the key of the setting that asks for it. */
    Map<String, String> claims();

    /** Returns the part of the settings that cannot change while the board runs. */
    Object identity();

    /** Applies the other settings to pins that a board of the same identity made. */
    default void adjust(Pins pins) {}

    /** Makes the board's pins, touching none. */
    Pins pins() throws ShieldException;
}
