package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;
import org.osgi.service.wireadmin.WireAdmin;

/** The wires, in the real Wire Admin. */
final class Graph implements AutoCloseable {
    private final WireAdmin admin = Registry.await(WireAdmin.class);
    private final List<Wire> wires = new ArrayList<>();
    private final List<ServiceRegistration<?>> ends = new ArrayList<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    /** Puts a component between a new timer and a new logger. */
    Branch join(Form component) {
        Branch branch = new Branch(component, new Timer(), new Sink());
        wires.add(admin.createWire(component.pid(), register(Consumer.class, branch.sink()), null));
        wires.add(admin.createWire(register(Producer.class, branch.timer()), component.pid(), null));
        // Wire Admin announces wires in order, so by then the component knows of the first.
        Wait.until(() ->
                assertThat(branch.timer().isConnected()).as("the timer's wire").isTrue());
        return branch;
    }

    /** Makes a branch's timer tick by itself. */
    void keepTriggering(Branch branch) {
        clock.scheduleWithFixedDelay(branch.timer()::tick, 0, 10, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        clock.shutdownNow();
        // The ends first: Wire Admin can fail on a wire that is deleted while it still delivers.
        ends.forEach(ServiceRegistration::unregister);
        wires.forEach(admin::deleteWire);
    }

    private <T> String register(Class<T> role, T end) {
        String pid = UUID.randomUUID().toString();
        ends.add(Registry.context().registerService(role, end, new Hashtable<>(Map.of(Constants.SERVICE_PID, pid))));
        return pid;
    }
}
