package org.dmmshield.kura6;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The Debian package's bundles, against each set of versions that Kura's packages are known to have. */
class KuraVersionsIT {
    @ParameterizedTest
    @EnumSource
    void everyBundleStartsAndTheFormsAndTheDriverWork(Exports exports) throws Exception {
        try (Platform platform = new Platform(exports)) {
            platform.await(() -> platform.probe("forms").getAsJsonArray().size() == 3);

            assertThat(platform.probe("forms").getAsJsonArray())
                    .map(name -> name.getAsString())
                    .containsExactlyInAnyOrder("bench", "driver", "volts");
            assertThat(platform.probe("columns").toString()).contains("\"yields\"");
            assertThat(platform.probe("read").getAsDouble()).isCloseTo(3.3, within(0.005));
            assertThat(platform.log()).doesNotContain("ERROR", "Exception");
        }
    }
}
