package dev.wordprint.maven.reactor;

import java.util.function.Consumer;
import org.apache.maven.plugin.prefix.PluginPrefixResolver;
import org.apache.maven.plugin.version.PluginVersionResolver;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositoryListener;
import org.eclipse.aether.RepositorySystemSession;

/**
 * Hears of each file that Maven's resolver is about to hand to the build, whether it was downloaded
 * or not. It cannot object, since the resolver swallows a listener's exceptions; see {@link
 * Checkpoint}.
 */
public final class ResolverWatch extends AbstractRepositoryListener {
  private static final String ASIDE = "wordprint.aside";

  private final Consumer<RepositoryEvent> listener;

  public ResolverWatch(Consumer<RepositoryEvent> listener) {
    this.listener = listener;
  }

  public Components.Subscription start(Components components) {
    return components.listen(RepositoryListener.class, this);
  }

  /** Returns a copy of a session, for files that Wordprint looks at and the build does not use. */
  public static DefaultRepositorySystemSession aside(RepositorySystemSession session) {
    return new DefaultRepositorySystemSession(session).setConfigProperty(ASIDE, true);
  }

  /**
   * Tells whether this thread only looks for a plugin's prefix or version. For that Maven opens the
   * descriptor of one plugin after another, and runs none of them.
   */
  public static boolean isSearchingPlugins() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .anyMatch(
                        type ->
                            PluginPrefixResolver.class.isAssignableFrom(type)
                                || PluginVersionResolver.class.isAssignableFrom(type)));
  }

  @Override
  public void artifactResolved(RepositoryEvent event) {
    if (event.getArtifact().getFile() != null
        && !event.getSession().getConfigProperties().containsKey(ASIDE)) {
      listener.accept(event);
    }
  }
}
