package org.dmmshield.simulator;

import org.dmmshield.api.board.Line;

/** The two data sheets' rules for levels and timing. Each edge is checked before the lines take it. */
final class BusRules {
    /** The least time from one event to the next. */
    private record Limit(long nanos, String name) {}

    private static final Limit HY_CLOCK_HIGH = new Limit(20, "HY3131 clock high time");
    private static final Limit HY_CLOCK_LOW = new Limit(60, "HY3131 clock low time");
    private static final Limit HY_SETUP = new Limit(60, "HY3131 DI setup time");
    private static final Limit HY_OUTPUT = new Limit(60, "DO sampled before it is valid: HY3131 output delay");
    private static final Limit EEPROM_CLOCK_HIGH = new Limit(250, "EEPROM clock high time");
    private static final Limit EEPROM_CLOCK_LOW = new Limit(200, "EEPROM clock low time");
    private static final Limit EEPROM_CLOCK_PERIOD = new Limit(500, "EEPROM clock period");
    private static final Limit EEPROM_SETUP = new Limit(100, "EEPROM DI setup time");
    private static final Limit EEPROM_SELECT_SETUP = new Limit(100, "EEPROM CS setup time");
    private static final Limit EEPROM_DESELECT = new Limit(250, "EEPROM CS low time");
    private static final Limit EEPROM_OUTPUT = new Limit(250, "DO sampled before it is valid: EEPROM output delay");
    private static final Limit EEPROM_STATUS = new Limit(300, "DO sampled before it is valid: EEPROM status delay");

    private final Lines lines;
    private final Tally tally;

    BusRules(Lines lines, Tally tally) {
        this.lines = lines;
        this.tally = tally;
    }

    void checkEdge(Line line, boolean rising, long now) {
        switch (line) {
            case CLK -> checkClock(rising, now);
            // With the clock's high time kept, this rule also covers both chips' DI hold time.
            case DI ->
                forbid(
                        lines.isHigh(Line.CLK) && (lines.hy3131Selected() || lines.eepromSelected()),
                        "DI moved while the clock was high");
            case CS_DMM -> {
                if (!rising) {
                    forbid(lines.eepromSelected(), "Both chips selected");
                    forbid(lines.isHigh(Line.CLK), "The clock was not low when CS_DMM fell");
                }
            }
            case CS_EEPROM -> {
                if (rising) {
                    forbid(lines.hy3131Selected(), "Both chips selected");
                    require(EEPROM_DESELECT, lines.sinceFall(Line.CS_EEPROM, now));
                }
            }
            case RLI, RLU, RLD, DO -> {}
        }
    }

    void checkSample(boolean hy3131Sending, boolean eepromSending, long now) {
        if (hy3131Sending) {
            require(HY_OUTPUT, lines.sinceFall(Line.CLK, now));
        }
        if (eepromSending) {
            require(EEPROM_OUTPUT, lines.sinceRise(Line.CLK, now));
        } else if (lines.eepromSelected()) {
            require(EEPROM_STATUS, lines.sinceRise(Line.CS_EEPROM, now));
        }
    }

    private void checkClock(boolean rising, long now) {
        if (lines.hy3131Selected()) {
            if (rising) {
                require(HY_CLOCK_LOW, lines.sinceFall(Line.CLK, now));
                require(HY_SETUP, lines.sinceChange(Line.DI, now));
            } else {
                require(HY_CLOCK_HIGH, lines.sinceRise(Line.CLK, now));
            }
        }
        if (lines.eepromSelected()) {
            if (rising) {
                require(EEPROM_CLOCK_LOW, lines.sinceFall(Line.CLK, now));
                require(EEPROM_CLOCK_PERIOD, lines.sinceRise(Line.CLK, now));
                require(EEPROM_SETUP, lines.sinceChange(Line.DI, now));
                require(EEPROM_SELECT_SETUP, lines.sinceRise(Line.CS_EEPROM, now));
            } else {
                require(EEPROM_CLOCK_HIGH, lines.sinceRise(Line.CLK, now));
            }
        }
    }

    private void require(Limit limit, long nanos) {
        if (nanos < limit.nanos()) {
            tally.violation(limit.name() + " needs " + limit.nanos() + " ns, but got " + nanos);
        }
    }

    private void forbid(boolean happened, String description) {
        if (happened) {
            tally.violation(description);
        }
    }
}
