package org.dmmshield.itest.rig;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.itest.Saver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

record ApiSaver(BundleContext context) implements Saver {
    @Override
    public CompletableFuture<Boolean> saveGain(String shield, float factor, Runnable halfway) {
        CalibrationStore store = store(shield);
        return CompletableFuture.supplyAsync(
                () -> save(store, factor, halfway), task -> new Thread(task, "Saver").start());
    }

    private static boolean save(CalibrationStore store, float factor, Runnable halfway) {
        try {
            Calibration old = store.current();
            store.apply(Stream.of(Scale.values())
                    .collect(Collectors.toMap(scale -> scale, scale -> times(old.coefficients(scale), factor))));
            store.save("More gain", (done, total) -> {
                if (done == total / 2) {
                    halfway.run();
                }
            });
            return true;
        } catch (ShieldException | CalibrationException e) {
            return false;
        }
    }

    private static Coefficients times(Coefficients old, float factor) {
        return new Coefficients((1 + old.mult()) * factor - 1, old.add() * factor);
    }

    private CalibrationStore store(String shield) {
        try {
            return context.getService(
                    context.getServiceReferences(CalibrationStore.class, "(" + Meter.SHIELD + "=" + shield + ")")
                            .iterator()
                            .next());
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(shield, e);
        }
    }
}
