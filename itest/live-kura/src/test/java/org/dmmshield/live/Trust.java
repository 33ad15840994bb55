package org.dmmshield.live;

import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * Decides on the gateway's certificate. Kura's own is self-signed and names no host, so a fingerprint takes the place of
 * both the issuer and the host name.
 */
final class Trust extends X509ExtendedTrustManager {
    private final Access access;
    private final X509ExtendedTrustManager java;

    Trust(Access access) throws GeneralSecurityException {
        this.access = access;
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        java = (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    }

    SSLContext context() throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {this}, null);
        return context;
    }

    @Override
    public String toString() {
        if (access.fingerprint().isPresent()) {
            return "The certificate must match KURA_FINGERPRINT.";
        }
        return access.isLoopback()
                ? "The address is loopback, so the certificate is not checked."
                : "The certificate must be one that Java trusts.";
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        String shown = fingerprint(chain[0]);
        if (access.fingerprint().isPresent()) {
            if (!access.fingerprint().get().equals(shown)) {
                throw new CertificateException(
                        "The gateway's certificate is " + shown + ", which is not KURA_FINGERPRINT.");
            }
        } else if (!access.isLoopback()) {
            try {
                java.checkServerTrusted(chain, authType, engine);
            } catch (CertificateException e) {
                throw new CertificateException(
                        "Java does not trust the gateway's certificate. If the gateway itself shows this SHA-256 fingerprint, set KURA_FINGERPRINT="
                                + shown,
                        e);
            }
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        throw unused();
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw unused();
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        throw unused();
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        throw unused();
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw unused();
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return java.getAcceptedIssuers();
    }

    private static CertificateException unused() {
        return new CertificateException("This serves Java's HTTP client only.");
    }

    private static String fingerprint(X509Certificate certificate) throws CertificateException {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
        } catch (NoSuchAlgorithmException e) {
            throw new CertificateException(e);
        }
    }
}
