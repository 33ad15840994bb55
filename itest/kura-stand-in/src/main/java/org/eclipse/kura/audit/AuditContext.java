package org.eclipse.kura.audit;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public class AuditContext {
    private final Map<String, String> properties;

    public AuditContext(Map<String, String> properties) {
        this.properties = properties;
    }

    public Map<String, String> getProperties() {
        return properties;
    }

    /** Only Kura's own servers open a context. */
    public static Optional<AuditContext> current() {
        return Optional.empty();
    }
}
