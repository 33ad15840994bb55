package org.dmmshield.kura6.probe;

import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.useradmin.UserAdmin;

/** Does what Kura and an operator would: sets up REST under {@code /services}, and fills in three forms. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) throws IOException {
        Path folder = Path.of(context.getProperty("probe.folder"));
        Set<String> groups = ConcurrentHashMap.newKeySet();
        context.registerService(UserAdmin.class, recording(groups), null);
        var extension = new Hashtable<>(Map.of("osgi.jakartars.extension", "true"));
        context.registerService(ContainerRequestFilter.class, new Login(), extension);
        context.registerService(MessageBodyWriter.class, new JsonWriter(), extension);
        context.registerService(
                Questions.class,
                new Questions(context, groups),
                new Hashtable<>(Map.of("osgi.jakartars.resource", "true")));

        String state = folder.resolve("state").toString();
        add(context, "org.dmmshield.SimulatedShield", Map.of("kura.service.pid", "bench", "state.directory", state));
        add(context, "org.dmmshield.Driver", Map.of("kura.service.pid", "driver", "shield", "bench"));
        add(context, "org.dmmshield.wire.DmmShield", Map.of("kura.service.pid", "volts", "shield", "bench"));
        add(context, "JakartarsServletWhiteboardRuntimeComponent", Map.of("jersey.context.path", "/services"));

        String[] endpoints =
                (String[]) context.getServiceReference("org.osgi.service.servlet.runtime.HttpServiceRuntime")
                        .getProperty("osgi.http.endpoint");
        String port = String.valueOf(URI.create(endpoints[0]).getPort());
        Files.move(
                Files.writeString(folder.resolve("port.new"), port),
                folder.resolve("port"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void stop(BundleContext context) {
        // The process is killed.
    }

    private static void add(BundleContext context, String factoryPid, Map<String, String> settings) throws IOException {
        context.getService(context.getServiceReference(ConfigurationAdmin.class))
                .createFactoryConfiguration(factoryPid, null)
                .update(new Hashtable<>(settings));
    }

    private static UserAdmin recording(Set<String> groups) {
        return (UserAdmin) Proxy.newProxyInstance(
                Activator.class.getClassLoader(), new Class<?>[] {UserAdmin.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("createRole")) {
                        throw new UnsupportedOperationException(method.getName());
                    }
                    groups.add((String) arguments[0]);
                    return null;
                });
    }
}
