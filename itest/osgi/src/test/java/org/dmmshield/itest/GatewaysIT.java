package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.GPIO_SHIELD;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.kura.gpio.GPIOService;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;

/** Kura's GPIO service, and forms that want the same thing. No test here can reach a real pin. */
public class GatewaysIT extends OnGateway {
    private static final Map<String, Object> ON_KURA = Map.of("enabled", true, "gpio.access", "KURA");
    private static final String NO_SERVICE = "Kura's GPIO service is not running";

    @Test
    public void aShieldFollowsKurasGpioServiceAsItComesAndGoes() throws Exception {
        gateway.addShield(GPIO_SHIELD, "bench", ON_KURA);
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench"));
        awaitFault(branch, NO_SERVICE);

        ServiceRegistration<?> service = offerGpioService(() -> null);
        try {
            awaitFault(branch, "Terminal 17 (RLI) is unknown");
        } finally {
            service.unregister();
        }

        awaitFault(branch, NO_SERVICE);
    }

    @Test
    public void aChangeOfSettingsDoesNotWaitForAStuckGpioService() throws Exception {
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        CompletableFuture<Object> freed = new CompletableFuture<>();
        ServiceRegistration<?> service = offerGpioService(() -> {
            stuck.complete(null);
            return freed.join();
        });
        try {
            Form form = gateway.addShield(GPIO_SHIELD, "bench", ON_KURA);
            Branch branch = gateway.addBranch("volts", Map.of("shield", "bench"));
            branch.timer().tick();
            Wait.until(() -> assertThat(stuck).isDone());

            form.change(Map.of("pin.clk", 463));
            form.change(Map.of("enabled", false));

            awaitFault(gateway.addBranch("later", Map.of("shield", "bench")), "Setting enabled:");
        } finally {
            gateway.log().excuse("is unknown");
            gateway.log().excuse("stopped");
            gateway.log().excuse("No shield is named");
            gateway.log().excuse(NO_SERVICE);
            freed.complete(null);
            service.unregister();
        }
    }

    @Test
    public void aSimulatedShieldNeverTakesARealOnesName() throws Exception {
        gateway.addShield(GPIO_SHIELD, "bench", ON_KURA);
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench"));
        awaitFault(branch, NO_SERVICE);

        // Without this bundle the real form cannot activate, so the simulated one is first after the update.
        Bundle pi4j = gateway.bundle("org.dmmshield.pi4j");
        pi4j.stop();
        gateway.addShield(SIMULATED_SHIELD, "trial", Map.of("name", "bench"));
        gateway.log().expect("already taken by the component \"bench\"");
        gateway.update(gateway.bundle("org.dmmshield.kura"));
        awaitFault(branch, "No shield is named");
        pi4j.start();

        awaitFault(branch, NO_SERVICE);
        assertThat(branch.records()).allMatch(Fields::isFault);
    }

    @Test
    public void deletingAFormFreesItsNameAndEndsItsRefusal() throws Exception {
        Form first = gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "1"));
        Map<String, Object> sameName = Map.of("name", "bench", "level", "2");
        Form second = gateway.addShield(SIMULATED_SHIELD, "other", sameName);
        gateway.log().expect("already taken");
        Branch branch = gateway.addBranch("volts", Map.of("shield", "bench"));
        branch.trigger().assertVolts(1, "VoltageDC50");

        first.delete();
        second.delete();
        gateway.addShield(SIMULATED_SHIELD, "other", sameName);

        branch.trigger().assertVolts(2, "VoltageDC50");
    }

    private void awaitFault(Branch branch, String cause) {
        gateway.log().excuse(cause);
        branch.triggerUntil(record -> String.valueOf(record.get("error")).contains(cause))
                .assertFault(cause);
    }

    private static ServiceRegistration<?> offerGpioService(Supplier<Object> pin) {
        Object service = Proxy.newProxyInstance(
                GPIOService.class.getClassLoader(),
                new Class<?>[] {GPIOService.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> "a GPIO service";
                    default -> pin.get();
                });
        return Registry.context().registerService(GPIOService.class.getName(), service, null);
    }
}
