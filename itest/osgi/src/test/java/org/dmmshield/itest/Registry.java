package org.dmmshield.itest;

import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The service registry, as the probe sees it. */
final class Registry {
    private Registry() {}

    static BundleContext context() {
        return FrameworkUtil.getBundle(Registry.class).getBundleContext();
    }

    static <T> T await(Class<T> type) {
        return Wait.forValue(
                type.getName(),
                () -> Optional.ofNullable(context().getServiceReference(type)).map(context()::getService));
    }

    static <T> T withPid(Class<T> type, String pid) throws InvalidSyntaxException {
        return context()
                .getService(context()
                        .getServiceReferences(type, "(service.pid=" + pid + ")")
                        .iterator()
                        .next());
    }
}
