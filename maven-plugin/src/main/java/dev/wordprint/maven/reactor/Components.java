package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNull;

import dev.wordprint.wordlists.BadInputException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.maven.monitor.logging.DefaultLog;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.codehaus.plexus.logging.LoggerManager;
import org.jspecify.annotations.Nullable;

/** Maven's services, and the listeners that it finds among them. */
public record Components(PlexusContainer container) {
  public <T> T get(Class<T> role) {
    // A lookup sees what the thread's loader sees, and a core extension's does not see Maven's own.
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(container.getContainerRealm());
    try {
      return container.lookup(role);
    } catch (ComponentLookupException e) {
      throw new BadInputException(
          "this Maven has no " + role.getName() + "; use one that Wordprint's manual names", e);
    } finally {
      thread.setContextClassLoader(loader);
    }
  }

  /** What ends the events that a listener gets. */
  public interface Subscription {
    void cancel();
  }

  /**
   * Adds a listener that is heard in every module, also in one that does not see this plugin's
   * classes. Maven cannot remove one, and a daemon keeps it for later builds. So it gets a proxy,
   * which lets go of the listener and its build when the subscription is cancelled.
   */
  public <T> Subscription listen(Class<T> role, T listener) {
    AtomicReference<@Nullable T> target = new AtomicReference<>(listener);
    Object proxy =
        Proxy.newProxyInstance(role.getClassLoader(), new Class<?>[] {role}, forwardingTo(target));
    container.addComponent(role.cast(proxy), role, "wordprint-" + UUID.randomUUID());
    return () -> target.set(null);
  }

  private static InvocationHandler forwardingTo(AtomicReference<?> target) {
    return (proxy, method, arguments) -> {
      Object receiver = method.getDeclaringClass() == Object.class ? target : target.get();
      try {
        return receiver == null ? null : method.invoke(receiver, arguments);
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      }
    };
  }

  /** Returns a log for what the extension does outside any goal. */
  public Log log() {
    return new DefaultLog(get(LoggerManager.class).getLoggerForComponent("dev.wordprint.maven"));
  }

  public boolean isMaven4() {
    return !isMaven("3.");
  }

  boolean isMaven(String start) {
    return get(RuntimeInformation.class).getMavenVersion().startsWith(start);
  }
}
