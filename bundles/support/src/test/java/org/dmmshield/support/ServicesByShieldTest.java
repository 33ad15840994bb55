package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ServicesByShieldTest {
    @Test
    void keepsTypesAndShieldsApartAndASuccessorOutlivesWhatItReplaces() {
        ServicesByShield services = new ServicesByShield();
        services.add(String.class, "roof", "old");
        services.add(Integer.class, "roof", 1);
        services.add(Integer.class, "bench", 2);
        services.add(String.class, "roof", "new");
        services.remove(String.class, "roof", "old");
        services.remove(Integer.class, "roof", 1);

        assertThat(services.find(String.class, "roof")).contains("new");
        assertThat(services.find(Integer.class, "roof")).isEmpty();
        assertThat(services.find(String.class, "bench")).isEmpty();
        assertThat(services.names()).containsExactly("bench", "roof");
    }
}
