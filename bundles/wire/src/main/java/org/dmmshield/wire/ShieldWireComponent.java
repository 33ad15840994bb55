package org.dmmshield.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Meter;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireReceiver;
import org.eclipse.kura.wire.WireRecord;
import org.eclipse.kura.wire.WireSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/** The "DMM Shield" in Kura's palette. Kura passes no data, and logs nothing, unless all six services are listed. */
@Component(
        name = ShieldWireComponent.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireEmitter.class,
            Producer.class,
            WireReceiver.class,
            Consumer.class
        },
        property = "kura.ui.service.hide:Boolean=true")
@Designate(ocd = WireForm.class, factory = true)
public final class ShieldWireComponent implements ConfigurableComponent, WireEmitter, WireReceiver {
    static final String PID = "org.dmmshield.wire.DmmShield";

    private final Meters meters = new Meters();
    private final WireSupport support;
    private final Outputs outputs;
    private final RecordEmitter feed;

    @Activate
    public ShieldWireComponent(ComponentContext context, @Reference WireHelperService helper) {
        @SuppressWarnings("unchecked") // It is registered under that interface.
        ServiceReference<WireComponent> self = (ServiceReference<WireComponent>) context.getServiceReference();
        support = helper.newWireSupport(this, self);
        outputs = new Outputs(support);
        feed = new RecordEmitter(meters, this::emit, Follower.PATIENCE);
    }

    @Activate
    @Modified
    void configure(Map<String, Object> properties) {
        feed.configure(new Settings(properties));
    }

    @Deactivate
    void deactivate() {
        feed.close();
    }

    /** Optional, so that a missing shield gives fault records, where a mandatory one would give silence. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        meters.add(meter);
    }

    void removeMeter(Meter meter) {
        meters.remove(meter);
    }

    @Override
    public void onWireReceive(WireEnvelope envelope) {
        feed.trigger();
    }

    @Override
    public void updated(Wire wire, Object value) {
        support.updated(wire, value);
    }

    @Override
    public @Nullable Object polled(Wire wire) {
        return support.polled(wire);
    }

    @Override
    public void producersConnected(Wire @Nullable [] wires) {
        support.producersConnected(wires);
    }

    @Override
    public void consumersConnected(Wire @Nullable [] wires) {
        outputs.announce(wires);
    }

    private void emit(Map<String, Object> fields) {
        Map<String, TypedValue<?>> typed = new LinkedHashMap<>();
        fields.forEach((name, value) -> typed.put(name, TypedValues.newTypedValue(value)));
        support.emit(List.of(new WireRecord(typed)));
    }
}
