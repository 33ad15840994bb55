package org.dmmshield.simulator;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Fault;

/** The jumper wires between the host and the board, and what is wrong with them. */
final class Harness {
    private static final long HUM_HALF_CYCLE_NANOS = 10_000_000;

    /** The host's pin that each of the board's pins is joined to. */
    private final Map<Line, Line> hostEnds = new EnumMap<>(Line.class);

    private final Map<Line, Boolean> stuck = new EnumMap<>(Line.class);
    private final SplittableRandom random;
    private boolean straight = true;
    private boolean fiveVolts = true;
    private boolean dataRestsHigh;
    private double errorRate;
    private boolean eepromSelectFloats;
    private long humHalfCycles;

    Harness(long seed) {
        random = new SplittableRandom(seed);
    }

    void add(Fault fault) {
        if (fault instanceof Fault.Stuck wire) {
            stuck.put(wire.line(), wire.high());
            straight &= wire.line() == Line.DO;
        } else if (fault instanceof Fault.Swap swap) {
            Line first = hostEnd(swap.one());
            hostEnds.put(swap.one(), hostEnd(swap.other()));
            hostEnds.put(swap.other(), first);
            straight = false;
        } else if (fault instanceof Fault.No5V dead) {
            fiveVolts = false;
            dataRestsHigh = dead.dataRestsHigh();
        } else if (fault instanceof Fault.Noise noise) {
            errorRate = noise.rate();
        }
    }

    void freeDataLine() {
        stuck.remove(Line.DO);
    }

    /** Takes the wire off CS_EEPROM, whose pin then follows 50 Hz hum. */
    void floatEepromSelect() {
        eepromSelectFloats = true;
        straight = false;
    }

    /** Returns whether a floating pin has changed its level since the last call. */
    boolean humHasTurned(long now) {
        if (!eepromSelectFloats || Math.floorDiv(now, HUM_HALF_CYCLE_NANOS) == humHalfCycles) {
            return false;
        }
        humHalfCycles = Math.floorDiv(now, HUM_HALF_CYCLE_NANOS);
        return true;
    }

    void mend() {
        eepromSelectFloats = false;
        hostEnds.clear();
        stuck.clear();
        straight = true;
        fiveVolts = true;
        errorRate = 0;
    }

    /** Returns whether every output of the host arrives at the pin of its own name. */
    boolean isStraight() {
        return straight;
    }

    boolean hasFiveVolts() {
        return fiveVolts;
    }

    boolean dataRestsHigh() {
        return dataRestsHigh;
    }

    /** Returns the level at one of the board's inputs. The host's DO pin drives nothing, and is pulled down. */
    boolean atBoard(Line input, Lines host) {
        boolean floats = eepromSelectFloats && input == Line.CS_EEPROM;
        return stuck.getOrDefault(input, floats ? humHalfCycles % 2 != 0 : host.isHigh(hostEnd(input)));
    }

    /** Returns what the host samples while the board drives DO like this. */
    boolean atHost(boolean driven) {
        boolean level = stuck.getOrDefault(Line.DO, driven && hostEnd(Line.DO) == Line.DO);
        return level ^ (errorRate > 0 && random.nextDouble() < errorRate);
    }

    private Line hostEnd(Line boardPin) {
        return hostEnds.getOrDefault(boardPin, boardPin);
    }
}
