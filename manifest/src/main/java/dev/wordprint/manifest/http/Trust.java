package dev.wordprint.manifest.http;

import dev.wordprint.files.FileErrors;
import dev.wordprint.files.GivenPaths;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** The authorities whose certificates count. */
public final class Trust {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----([^-]*)(-----END)?");

  private Trust() {}

  /** Reads the certificates of a PEM file, or the one of a DER file. */
  public static List<Certificate> read(Path file) throws IOException {
    byte[] bytes = SettingsFile.bytes(file);
    List<Certificate> found = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      // DER starts with the tag of a sequence, and a length of several bytes.
      boolean isDer = bytes.length > 1 && bytes[0] == 0x30 && bytes[1] < 0;
      for (Matcher pem = PEM.matcher(isDer ? "" : SettingsFile.text(file, bytes)); pem.find(); ) {
        byte[] der = Base64.getMimeDecoder().decode(pem.group(1));
        found.add(factory.generateCertificate(new ByteArrayInputStream(der)));
      }
      return found.isEmpty()
          ? List.of(factory.generateCertificate(new ByteArrayInputStream(bytes)))
          : List.copyOf(found);
    } catch (CertificateException | IllegalArgumentException e) {
      throw new FileSystemException(
          file.toString(),
          null,
          (found.isEmpty() ? "holds no certificate that can be read" : "has a damaged certificate")
              + "; give the authority's certificate as PEM");
    }
  }

  /**
   * Trusts the given authorities alone. With none, it trusts Java's, and those in the file that
   * SSL_CERT_FILE names.
   */
  static SSLContext context(List<Certificate> given, String variable) throws Failure {
    try {
      // Only Java's own context shows a client's certificate.
      if (given.isEmpty()
          && (variable.isEmpty() || System.getProperty("javax.net.ssl.keyStore") != null)) {
        return SSLContext.getDefault();
      }
      List<Certificate> all = new ArrayList<>(given);
      if (given.isEmpty()) {
        all.addAll(read(GivenPaths.of(variable)));
        all.addAll(List.of(((X509TrustManager) managers(null)[0]).getAcceptedIssuers()));
      }
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      for (Certificate authority : all) {
        store.setCertificateEntry("authority " + store.size(), authority);
      }
      return trusting(managers(store));
    } catch (IOException e) {
      throw new Failure("SSL_CERT_FILE names " + FileErrors.describe(e));
    } catch (GeneralSecurityException e) {
      throw new Failure(
          "Java cannot read its trust store or key store; check the javax.net.ssl properties, or"
              + " give --cacert");
    }
  }

  /** Returns a context that has read no store, for a client that never speaks TLS. */
  static SSLContext nobody() throws Failure {
    try {
      return trusting(new TrustManager[0]);
    } catch (GeneralSecurityException e) {
      throw new Failure("this Java has no TLS; use a whole JDK or JRE");
    }
  }

  private static SSLContext trusting(TrustManager[] managers) throws GeneralSecurityException {
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, managers, null);
    return context;
  }

  private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }
}
