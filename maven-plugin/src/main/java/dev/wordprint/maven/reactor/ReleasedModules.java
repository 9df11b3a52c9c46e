package dev.wordprint.maven.reactor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which modules make the release, and which of them carries its manifest.
 *
 * @param <M> what stands for a module
 */
public final class ReleasedModules<M> {
  /** How a module stands to this build. */
  public enum Part {
    BUILT,
    LEFT_OUT,
    /** Read by Maven, but outside the folder in which the build was started. */
    FOREIGN
  }

  /** A module, with its steps that upload or would. */
  public record Member<M>(M module, String name, Part part, List<Step> steps) {}

  private final List<Member<M>> members;
  private final M root;
  private final List<String> unread;
  private final boolean uploadsNow;
  private final Map<M, List<Step>> uploads = new HashMap<>();

  /**
   * Takes the modules in the order of the build.
   *
   * @param unread the modules that Maven has not read, as under -N
   */
  public ReleasedModules(List<Member<M>> members, M root, List<String> unread, Tasks tasks) {
    this.members = members;
    this.root = root;
    this.unread = unread;
    // A build that uploads is judged by its own steps, and any other by those of `mvn deploy`.
    uploadsNow =
        tasks.upload()
            || members.stream()
                .flatMap(member -> member.steps().stream())
                .anyMatch(step -> step.uploads() && step.isRunBy(tasks));
    for (Member<M> member : members) {
      List<Step> steps =
          member.steps().stream()
              .filter(step -> step.uploads() && (!uploadsNow || step.isRunBy(tasks)))
              .toList();
      if (!steps.isEmpty()) {
        uploads.put(member.module(), steps);
      }
    }
    // Central's users could never check a module that is kept from them, wherever else it goes.
    if (uploads.values().stream()
        .flatMap(List::stream)
        .anyMatch(step -> step.goal() == KnownGoal.CENTRAL)) {
      members.stream()
          .filter(ReleasedModules::isKeptFromCentral)
          .forEach(member -> uploads.remove(member.module()));
    }
  }

  /** Returns the steps that deploy a module, now or when the build is run that far. */
  public List<Step> uploads(M module) {
    return uploads.getOrDefault(module, List.of());
  }

  /** Tells whether a module is in the release. If nothing is deployed, every module is. */
  public boolean isReleased(M module) {
    return uploads.isEmpty() || uploads.containsKey(module);
  }

  /** Tells whether this build uploads any module. */
  public boolean areUploaded() {
    return uploadsNow && !uploads.isEmpty();
  }

  /** Returns the modules of the release that are built. */
  public List<M> released() {
    return released(Part.BUILT).map(Member::module).toList();
  }

  /** Returns the modules of the release that -pl, -rf or -N leaves out of this build. */
  public List<String> unbuilt() {
    return Stream.concat(unread.stream(), released(Part.LEFT_OUT).map(Member::name).sorted())
        .toList();
  }

  /**
   * Returns the module whose artifacts the aggregate manifest joins. The extension can add a
   * manifest to any repository, but to a bundle only through one of its modules.
   */
  public M carrier() {
    return released().stream()
        .min(
            Comparator.comparing((M module) -> !isBundled(module))
                .thenComparing(module -> !module.equals(root)))
        .orElse(root);
  }

  private static boolean isKeptFromCentral(Member<?> member) {
    List<Step> steps =
        member.steps().stream().filter(step -> step.goal() == KnownGoal.CENTRAL).toList();
    return !steps.isEmpty() && steps.stream().noneMatch(Step::uploads);
  }

  private boolean isBundled(M module) {
    return uploads(module).stream().anyMatch(Step::bundles);
  }

  private Stream<Member<M>> released(Part part) {
    return members.stream().filter(member -> member.part() == part && isReleased(member.module()));
  }
}
