package org.dmmshield.engine.check;

import static org.dmmshield.api.board.Wire.CLK;
import static org.dmmshield.api.board.Wire.CS_DMM;
import static org.dmmshield.api.board.Wire.CS_EEPROM;
import static org.dmmshield.api.board.Wire.DI;
import static org.dmmshield.api.board.Wire.DO;
import static org.dmmshield.api.board.Wire.GND;
import static org.dmmshield.api.board.Wire.V3_3;
import static org.dmmshield.api.board.Wire.V5;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.RawBus;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Wire;

/**
 * Which of the two chips answer, and so which wires to suspect. The EEPROM is on the host's side of the isolation
 * barrier, and only the HY3131 needs 5 V. Where DO rests when nothing drives it is not known, so a list for a silent
 * board holds the wires that explain it at either level.
 */
public enum Diagnosis implements Finding {
    BOTH_ANSWER("The EEPROM and the converter answer."),
    ONLY_SLOWLY("The EEPROM answers, and so does the converter, but only at a slower bus clock."),
    EEPROM_ALONE("The shield's converter does not answer, but its EEPROM does.", V5, CS_DMM),
    CONVERTER_ALONE("The shield's EEPROM does not answer, but its converter does.", CS_EEPROM),
    STAYS_LOW(
            "The shield does not answer: it is unplugged or unpowered, or its data line is stuck low.",
            DO,
            DI,
            CLK,
            V3_3,
            GND),
    STAYS_HIGH("The shield does not answer: its data line is stuck high.", DO, CS_EEPROM, CLK, DI, V5),
    OUT_OF_STEP("The shield does not answer in step with its chip selects.", CS_EEPROM, CS_DMM, CLK, DI, DO),
    GARBLED("The shield does not answer, though its data line moves.", CLK, DI, CS_EEPROM, CS_DMM, DO);

    private static final int ECHO_BITS = Echo.PATTERNS.size() * Echo.BITS;

    /** A silent line gets half of the bits wrong. */
    private static final int TOLERATED_BITS = ECHO_BITS / 8;

    private record Echoes(int wrongBits, int ones) {
        boolean areRight() {
            return wrongBits <= TOLERATED_BITS;
        }
    }

    private final String symptom;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Wire> suspects;

    Diagnosis(String symptom, Wire... suspects) {
        this.symptom = symptom;
        this.suspects = List.of(suspects);
    }

    /** Asks both chips. It moves no relay, but spoils the converter's setting. */
    public static Diagnosis of(Bus bus) throws ShieldException {
        RawBus raw = bus.raw(bus.shield().halfPeriod());
        // In this order, chip selects that have changed places let the EEPROM answer just once.
        Echoes echoes = echo(raw);
        EepromReads reads = EepromReads.take(raw);
        if (reads.isSteady()) {
            if (echoes.areRight()) {
                return BOTH_ANSWER;
            }
            return echo(bus.raw(Shield.MAX_HALF_PERIOD)).areRight() ? ONLY_SLOWLY : EEPROM_ALONE;
        }
        if (echoes.areRight()) {
            return CONVERTER_ALONE;
        }
        if (reads.staysLow() && echoes.ones() <= TOLERATED_BITS) {
            return STAYS_LOW;
        }
        if (reads.staysHigh() && echoes.ones() >= ECHO_BITS - TOLERATED_BITS) {
            return STAYS_HIGH;
        }
        return reads.hasData() ? OUT_OF_STEP : GARBLED;
    }

    /** Returns the message for a meter's fault, unless the wires do not explain one. */
    public Optional<String> fault() {
        return switch (this) {
            case BOTH_ANSWER -> Optional.empty();
            case ONLY_SLOWLY ->
                Optional.of("The shield's converter does not answer at this bus clock. Set a slower one.");
            default -> Optional.of(text());
        };
    }

    @Override
    public boolean passed() {
        return suspects.isEmpty();
    }

    @Override
    public String text() {
        return passed()
                ? symptom
                : suspects.stream()
                        .map(Wire::toString)
                        .collect(Collectors.joining(", ", symptom + " Check for a loose or swapped wire: ", "."));
    }

    @Override
    public List<Wire> suspects() {
        return suspects;
    }

    @Override
    public Set<Wire> cleared() {
        return switch (this) {
            case BOTH_ANSWER, ONLY_SLOWLY -> Set.of(CS_EEPROM, CS_DMM, DO, DI, CLK, V5, V3_3, GND);
            case EEPROM_ALONE -> Set.of(CS_EEPROM, DO, DI, CLK, V3_3, GND);
            case CONVERTER_ALONE -> Set.of(CS_DMM, DO, DI, CLK, V5, V3_3, GND);
            default -> Set.of();
        };
    }

    private static Echoes echo(RawBus bus) throws ShieldException {
        int wrongBits = 0;
        int ones = 0;
        for (int pattern : Echo.PATTERNS) {
            Interruption.refuseWrite();
            Echo.write(bus, pattern);
            int found = Echo.read(bus);
            wrongBits += Integer.bitCount(found ^ pattern);
            ones += Integer.bitCount(found);
        }
        return new Echoes(wrongBits, ones);
    }
}
