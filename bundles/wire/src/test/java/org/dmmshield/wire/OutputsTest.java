package org.dmmshield.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

class OutputsTest implements Producer {
    private final List<Integer> wireCounts = new ArrayList<>();
    private final Outputs outputs = new Outputs(this);
    private boolean connected = true;
    private final Wire wire = (Wire) Proxy.newProxyInstance(
            Wire.class.getClassLoader(), new Class<?>[] {Wire.class}, (self, isConnected, none) -> connected);

    @Test
    void noWiresIsPassedOnOnlyWhenItIsTrue() {
        outputs.announce(null);
        outputs.announce(new Wire[] {wire});
        outputs.announce(null);
        assertThat(wireCounts).containsExactly(0, 1);

        connected = false;
        outputs.announce(null);

        assertThat(wireCounts).containsExactly(0, 1, 0);
    }

    @Test
    void fewerWiresArePassedOn() {
        outputs.announce(new Wire[] {wire, wire});
        outputs.announce(new Wire[] {wire});

        assertThat(wireCounts).containsExactly(2, 1);
    }

    @Override
    public void consumersConnected(Wire[] wires) {
        wireCounts.add(wires == null ? 0 : wires.length);
    }

    @Override
    public Object polled(Wire polled) {
        throw new AssertionError("Nothing polls");
    }
}
