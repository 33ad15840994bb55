package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dmmshield.api.calibration.Caller;
import org.junit.jupiter.api.Test;

class LocalUserTest {
    @Test
    void aPersonBehindSudoAndSshIsNamedWithTheirAddress() {
        Map<String, String> environment = Map.of("SUDO_USER", "ada", "SSH_CONNECTION", "192.0.2.7 50000 192.0.2.1 22");

        assertThat(LocalUser.via("command line", environment))
                .isEqualTo(Caller.via("command line")
                        .named("ada as " + System.getProperty("user.name"))
                        .at("192.0.2.7"));
    }
}
