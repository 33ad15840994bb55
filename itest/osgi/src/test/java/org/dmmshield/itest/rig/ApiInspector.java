package org.dmmshield.itest.rig;

import java.io.InputStream;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Meter;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.itest.Inspector;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

record ApiInspector(BundleContext context) implements Inspector {
    @Override
    public Map<String, Integer> defaultPins() {
        return Stream.of(Line.values()).collect(Collectors.toMap(Line::name, Line::defaultGpio));
    }

    @Override
    public String simulation(String shield) {
        return look(
                shield,
                simulation ->
                        simulation.signal() + " " + simulation.pins().shield().halfPeriod());
    }

    @Override
    public long conversions(String shield) {
        return look(shield, simulation -> simulation.counters().conversions());
    }

    @Override
    public long relayOperations(String shield) {
        return look(shield, simulation -> simulation.counters().relayOperations());
    }

    @Override
    public void offerEchoingGpio() {
        context.registerService(Gpio.class, EchoingPins::new, new Hashtable<>(Map.of("dmm.gpio", "pi4j")));
    }

    @Override
    public String askPanel(String method, String route, String query) {
        ServiceReference<Panel> reference = context.getServiceReference(Panel.class);
        try {
            return context.getService(reference)
                    .answer(new Request(
                            method,
                            Panel.DATA + route,
                            query,
                            InputStream.nullInputStream(),
                            Optional.of(Permission.CALIBRATE)))
                    .body();
        } finally {
            context.ungetService(reference);
        }
    }

    private <T> T look(String shield, Function<Simulation, T> view) {
        try {
            ServiceReference<Simulation> reference = context.getServiceReferences(
                            Simulation.class, "(" + Meter.SHIELD + "=" + shield + ")")
                    .iterator()
                    .next();
            try {
                return view.apply(context.getService(reference));
            } finally {
                context.ungetService(reference);
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(shield, e);
        }
    }
}
