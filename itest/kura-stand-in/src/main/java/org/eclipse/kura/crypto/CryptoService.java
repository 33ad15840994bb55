package org.eclipse.kura.crypto;

import org.eclipse.kura.KuraException;
import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public interface CryptoService {
    char[] decryptAes(char[] encryptedValue) throws KuraException;
}
