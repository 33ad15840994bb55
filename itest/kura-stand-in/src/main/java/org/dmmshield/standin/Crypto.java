package org.dmmshield.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.eclipse.kura.crypto.CryptoService;
import org.osgi.service.component.annotations.Component;

/** Stands in for Kura's encryption of passwords. Here a password is stored in Base64. */
@Component
public final class Crypto implements CryptoService {
    @Override
    public char[] decryptAes(char[] encryptedValue) {
        return new String(Base64.getDecoder().decode(new String(encryptedValue)), UTF_8).toCharArray();
    }
}
