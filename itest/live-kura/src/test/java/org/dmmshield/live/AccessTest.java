package org.dmmshield.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.net.ssl.SSLEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No test here opens a connection. */
class AccessTest {
    private static final String PASSWORD = "top-secret";
    private static final String FINGERPRINT =
            "88:01:87:68:FB:E0:FA:FE:22:0F:8F:C2:1E:16:29:9C:72:F7:F5:73:ED:42:08:C5:35:FF:1D:15:E4:0E:57:7D";

    @ParameterizedTest
    @ValueSource(strings = {"KURA_URL", "KURA_USER", "KURA_PASSWORD"})
    void nothingHasADefault(String name) {
        assertThatThrownBy(() -> access(Map.of(name, ""))).hasMessageStartingWith(name + " is not set");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gateway.example",
                "http://gateway.example",
                "http://127.0.0.1.example",
                "https://admin:top-secret@gateway.example",
                "https://gateway.example/admin",
                "https://top-secret ^"
            })
    void anUnsafeOrUnclearAddressIsRefused(String url) {
        assertThatThrownBy(() -> access(Map.of("KURA_URL", url)))
                .hasMessageStartingWith("KURA_URL must")
                .hasMessageNotContaining(PASSWORD)
                .hasNoCause();
    }

    @Test
    void thePasswordIsNeverShown() {
        assertThat(access(Map.of())).hasToString("admin at https://gateway.example/");
    }

    @Test
    void aSelfSignedCertificateNeedsItsFingerprint() {
        assertThatThrownBy(() -> check(Map.of()))
                .hasMessageEndingWith("KURA_FINGERPRINT=" + FINGERPRINT.replace(":", ""));
        assertThatCode(() -> check(Map.of("KURA_FINGERPRINT", FINGERPRINT.toLowerCase(Locale.ROOT))))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> check(Map.of("KURA_FINGERPRINT", "AB:CD")))
                .hasMessageContaining("64 hexadecimal digits");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://127.0.0.1:8443", "https://localhost/", "https://[::1]"})
    void loopbackNeedsNoFingerprintButHeedsOne(String url) {
        assertThatCode(() -> check(Map.of("KURA_URL", url))).doesNotThrowAnyException();
        assertThatThrownBy(() -> check(Map.of("KURA_URL", url, "KURA_FINGERPRINT", "0".repeat(64))))
                .hasMessageContaining("is not KURA_FINGERPRINT");
    }

    private static void check(Map<String, String> changes) throws Exception {
        try (InputStream pem = AccessTest.class.getResourceAsStream("/self-signed.pem")) {
            X509Certificate[] chain = {
                (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(pem)
            };
            new Trust(access(changes)).checkServerTrusted(chain, "RSA", (SSLEngine) null);
        }
    }

    private static Access access(Map<String, String> changes) {
        Map<String, String> environment = new HashMap<>(
                Map.of("KURA_URL", "https://gateway.example", "KURA_USER", "admin", "KURA_PASSWORD", PASSWORD));
        environment.putAll(changes);
        return Access.from(environment);
    }
}
