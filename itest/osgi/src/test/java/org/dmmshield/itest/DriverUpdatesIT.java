package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** The driver under updates. Its listener keeps a shield in virtual time always in mid-reading. */
public class DriverUpdatesIT extends OnGateway {
    private static final double VOLTS = 4.8;
    private static final Map<String, Object> CHANNEL =
            Map.of("+name", "volts", "+value.type", "DOUBLE", "scale", "VoltageDC5", "average", "20");

    @Test
    public void aPreparedReadAndAListenerResumeAndLeaveNoThreadBehind() throws Exception {
        gateway.rig().addShield("busy", VOLTS);
        gateway.add("org.dmmshield.Driver", "driver", Map.of("shield", "busy"));
        ClassLoaders loaders = new ClassLoaders();
        try (Asset asset = new Asset(CHANNEL)) {
            awaitValues(asset);
            List<String> threads = Footprint.threads();
            assertThat(threads).containsOnlyOnce("DMM Shield channel volts");

            for (Bundle bundle : gateway.bundles()) {
                loaders.note(gateway.bundles());
                gateway.update(bundle);
                awaitValues(asset);
                Wait.until(() -> assertThat(Footprint.threads())
                        .as("after an update of %s", bundle)
                        .isEqualTo(threads));
            }

            Wait.until(() -> assertThat(loaders.leaked(gateway.bundles()))
                    .as("old class loaders")
                    .isEmpty());
        }
    }

    @Test
    public void anAssetKeepsItsPreparedReadWhileTheMeterIsUpdated() throws Exception {
        gateway.rig().addShield("busy", VOLTS);
        gateway.add("org.dmmshield.Driver", "driver", Map.of("shield", "busy"));
        try (Asset asset = new Asset(CHANNEL)) {
            PreparedRead prepared = asset.prepared();
            awaitValues(asset);

            gateway.update(gateway.bundle("org.dmmshield.engine"));

            awaitValues(asset);
            assertThat(asset.prepared()).isSameAs(prepared);
        }
    }

    private static void awaitValues(Asset asset) {
        // What was heard so far may be from before the update.
        values(asset.takeHeard());
        Wait.forValue(
                "a value from the prepared read",
                () -> values(execute(asset.prepared())).stream().findAny());
        values(asset.takeHeard());
        Wait.forValue(
                "a value from the listener",
                () -> values(asset.takeHeard()).stream().findAny());
    }

    /** Returns the values. A wrong one is thrown as no assertion, which a wait would forgive. */
    private static List<Double> values(List<ChannelRecord> records) {
        List<Double> values = new ArrayList<>();
        for (ChannelRecord record : records) {
            boolean success = record.getChannelStatus().getChannelFlag() == ChannelFlag.SUCCESS;
            Optional<Double> value = Optional.ofNullable(record.getValue()).map(typed -> (Double) typed.getValue());
            if (success != value.isPresent() || Math.abs(value.orElse(VOLTS) - VOLTS) > 0.005) {
                throw new IllegalStateException(
                        "A wrong record: " + record.getChannelStatus().getChannelFlag() + " " + value);
            }
            value.ifPresent(values::add);
        }
        return values;
    }

    private static List<ChannelRecord> execute(PreparedRead read) {
        try {
            return read.execute();
        } catch (Driver.ConnectionException | KuraException e) {
            throw new IllegalStateException(e);
        }
    }
}
