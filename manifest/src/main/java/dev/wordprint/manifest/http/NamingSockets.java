package dev.wordprint.manifest.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.List;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.StandardConstants;

/**
 * Tells a server which of its hosts is meant (SNI), also by a name with {@code _}, which Java would
 * keep back. It only wraps a connection that Java's client has made, so it bypasses no proxy.
 */
final class NamingSockets extends SSLSocketFactory {
  private final SSLSocketFactory sockets;

  NamingSockets(SSLSocketFactory sockets) {
    this.sockets = sockets;
  }

  @Override
  public Socket createSocket(Socket plain, String host, int port, boolean closes)
      throws IOException {
    SSLSocket socket = (SSLSocket) sockets.createSocket(plain, host, port, closes);
    if (host.contains("_")) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setServerNames(
          List.of(new SNIServerName(StandardConstants.SNI_HOST_NAME, host.getBytes(US_ASCII)) {}));
      socket.setSSLParameters(parameters);
    }
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    throw unwrapped();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort)
      throws IOException {
    throw unwrapped();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    throw unwrapped();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
      throws IOException {
    throw unwrapped();
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return sockets.getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return sockets.getSupportedCipherSuites();
  }

  private static SocketException unwrapped() {
    return new SocketException("there is no connection to speak TLS on");
  }
}
