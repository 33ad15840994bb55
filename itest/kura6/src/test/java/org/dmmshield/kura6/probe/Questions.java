package org.dmmshield.kura6.probe;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmmshield.api.web.Panel;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** What the tests can ask about the inside of the framework. */
@Path("probe")
@Produces(MediaType.APPLICATION_JSON)
public final class Questions {
    private final BundleContext context;
    private final Set<String> groups;

    Questions(BundleContext context, Set<String> groups) {
        this.context = context;
        this.groups = groups;
    }

    /** Returns the names of the components that Kura would list, and that can be activated. */
    @GET
    @Path("forms")
    public List<Object> forms() throws InvalidSyntaxException {
        return context.getServiceReferences(ConfigurableComponent.class, null).stream()
                .filter(form -> context.getService(form) != null)
                .map(form -> form.getProperty("kura.service.pid"))
                .toList();
    }

    @GET
    @Path("columns")
    public List<String> columns() {
        return ((List<?>) service(Driver.class).getChannelDescriptor().getDescriptor())
                .stream().map(column -> ((Tad) column).getId()).toList();
    }

    /** Returns the value of a channel, or the reason for its failure. */
    @GET
    @Path("read")
    public Object read() throws Exception {
        ChannelRecord channel = ChannelRecord.createReadRecord("volts", DataType.DOUBLE);
        channel.setChannelConfig(Map.of("scale", "VoltageDC5"));
        try (PreparedRead read = service(Driver.class).prepareRead(List.of(channel))) {
            ChannelRecord result = read.execute().get(0);
            return result.getValue() == null
                    ? result.getChannelStatus().getExceptionMessage()
                    : result.getValue().getValue();
        }
    }

    @GET
    @Path("groups")
    public Set<String> groups() {
        return groups;
    }

    /** Returns the method, path and permission of each route in the running panel's own table, which no API shows. */
    @GET
    @Path("routes")
    public List<String> routes() throws ReflectiveOperationException {
        List<String> routes = new ArrayList<>();
        for (Object route : (List<?>) field(field(service(Panel.class), "router"), "routes")) {
            routes.add(field(route, "method") + " " + field(route, "path") + " " + field(route, "permission"));
        }
        return routes;
    }

    private <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
