package dev.wordprint.maven.dependencies;

import dev.wordprint.files.GivenPaths;
import dev.wordprint.maven.reactor.Aggregators;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Finds the one dependency list of a project, from whichever of its modules a build starts in. */
public final class ListLocation {
  private ListLocation() {}

  /**
   * Returns the file that a module means by a name. The name counts from the project's root, so a
   * module's own file of that name never takes the place of the root's.
   */
  public static Path of(Workspace module, String name) throws IOException {
    Reactor reactor = new Reactor(module.session());
    Path given = GivenPaths.of(name.strip()).normalize();
    List<Path> folders = new ArrayList<>();
    Path fallback = root(reactor);
    if (given.startsWith("..")) {
      // Such a name leads from the POM that has it, or from a parent that passes it on.
      fallback = module.base();
      folders.add(fallback);
      for (MavenProject parent : reactor.parentsOnDisk(module.project())) {
        folders.add(parent.getBasedir().toPath());
        if (Stream.ofNullable(parent.getPlugin(Executions.OWN_PLUGIN))
            .flatMap(plugin -> Executions.settings(plugin, "manifest"))
            .anyMatch(setting -> name.equals(setting.getValue()))) {
          fallback = parent.getBasedir().toPath();
        }
      }
    } else {
      folders.addAll(Aggregators.above(fallback));
      Collections.reverse(folders);
    }
    return folders.stream()
        .map(folder -> Workspace.absolute(folder.resolve(given)))
        .filter(Files::exists)
        .findFirst()
        .orElse(Workspace.absolute(fallback.resolve(given)));
  }

  /** Returns the folder that the build was started in, or of the outermost parent that has it. */
  private static Path root(Reactor reactor) {
    Path root = Workspace.absolute(reactor.root().getBasedir().toPath());
    for (MavenProject parent : reactor.parentsOnDisk(reactor.root())) {
      Path folder = Workspace.absolute(parent.getBasedir().toPath());
      if (Aggregators.folders(folder, parent.getModules().stream()).contains(root)
          || Aggregators.above(root).contains(folder)) {
        root = folder;
      }
    }
    return root;
  }
}
