package org.eclipse.kura.configuration;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public interface ComponentConfiguration {
    String getPid();

    @Nullable
    Map<String, Object> getConfigurationProperties();
}
