package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import java.util.UUID;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;

/** Maven's services, and the listeners that it finds among them. */
public record Components(PlexusContainer container) {
  public <T> T get(Class<T> role) {
    try {
      return container.lookup(role);
    } catch (ComponentLookupException e) {
      throw new BadInputException(
          "this Maven has no " + role.getName() + "; use one that Wordprint's manual names", e);
    }
  }

  /**
   * Adds a listener that is heard in every module, also in one that does not see this plugin's
   * classes. It cannot be removed, and a daemon keeps it for later builds, so it must fall silent.
   */
  public <T> void listen(Class<T> role, T listener) {
    container.addComponent(listener, role, "wordprint-" + UUID.randomUUID());
  }

  public boolean isMaven4() {
    return !isMaven("3.");
  }

  boolean isMaven(String start) {
    return get(RuntimeInformation.class).getMavenVersion().startsWith(start);
  }
}
