package org.dmmshield.calibration;

import java.util.Optional;

/**
 * The content of a block, or what is wrong with it.
 *
 * @param damage empty if there is content
 */
record Decoded<T>(Optional<T> content, String damage) {
    static <T> Decoded<T> of(T content) {
        return new Decoded<>(Optional.of(content), "");
    }

    static <T> Decoded<T> damaged(String damage) {
        return new Decoded<>(Optional.empty(), damage);
    }
}
