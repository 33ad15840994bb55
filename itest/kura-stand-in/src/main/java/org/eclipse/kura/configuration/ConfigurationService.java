package org.eclipse.kura.configuration;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public interface ConfigurationService {
    Set<Long> getSnapshots() throws KuraException;

    List<ComponentConfiguration> getSnapshot(long id) throws KuraException;

    void updateConfiguration(String pid, Map<String, Object> properties) throws KuraException;
}
