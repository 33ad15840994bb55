package org.dmmshield.api;

import java.time.Duration;
import java.util.List;

/**
 * What one user measures or lately measured, as somebody who only watches sees it.
 *
 * @param id the same for as long as the meter remembers this measurement, and never given to another use
 * @param measurement what is asked for, and by whom
 * @param streaming whether the user has a stream open, and so keeps the meter busy
 * @param idle since the last reading, or since the start if there is none; in real time, also on a virtual timeline
 * @param readings the last {@value ReadingStream#CAPACITY} at most, the oldest first, numbered from 1 within this use
 */
public record Use(String id, Measurement measurement, boolean streaming, Duration idle, List<Reading> readings) {
    /** How many uses a meter remembers. Beyond that, it forgets the one that covers least of the last day. */
    public static final int REMEMBERED = 32;

    /** Takes an unmodifiable copy. */
    public Use {
        readings = List.copyOf(readings);
    }
}
