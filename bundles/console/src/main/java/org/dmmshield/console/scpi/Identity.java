package org.dmmshield.console.scpi;

import java.util.Optional;
import org.dmmshield.console.instrument.Instrument;

/**
 * The answer to {@code *IDN?}.
 *
 * @param emulated what the operator wants said in place of our own name
 */
public record Identity(String version, Optional<String> emulated) {
    String of(Instrument instrument) {
        return emulated.orElseGet(() -> "Kura DMM Shield,DMM Shield,"
                + instrument.serial().orElse("0").replace(',', '_').replace(';', '_') + "," + version);
    }
}
