package dev.wordprint.maven.dependencies;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.GuardedLists.Naming;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the lists that a build names, holds them to their phrases, and starts the {@link Guard}.
 * Maven calls an extension only once it has read the POMs and loaded the extensions, so those are
 * found again, and checked first.
 */
public final class GuardSetup {
  private static final Logger LOG = LoggerFactory.getLogger(GuardSetup.class);

  private GuardSetup() {}

  /** Joins a build whose projects have been read. */
  public static void join(MavenSession session, PlexusContainer container)
      throws MavenExecutionException {
    Tasks tasks = Tasks.of(session);
    boolean writes = tasks.nameOwnGoal("dependencies");
    // The goal alone runs nothing else, and is how a list that fails is mended.
    if (!session.getRequest().isProjectPresent()
        || Guard.isOn(session)
        || (writes && tasks.all().size() == 1)) {
      return;
    }
    try {
      Components components = new Components(container);
      if (writes) {
        Recording.start(session, components);
      }
      List<Naming> named = GuardedLists.in(session);
      Map<Naming, DependencyList> lists = read(session, named, writes);
      if (!lists.isEmpty()) {
        start(session, components, named, lists, writes);
      }
    } catch (BadInputException e) {
      throw new MavenExecutionException(e.getMessage(), (File) null);
    } catch (IOException e) {
      throw new MavenExecutionException(FileErrors.describe(e), (File) null);
    }
  }

  private static Map<Naming, DependencyList> read(
      MavenSession session, List<Naming> all, boolean writes) throws IOException {
    Map<Naming, DependencyList> lists = new LinkedHashMap<>();
    if (Switches.skipChecks(session)) {
      if (all.stream().anyMatch(Naming::hasUsualName)) {
        LOG.warn("This build's files are not checked, as words.skipChecks asks");
      }
      return lists;
    }
    // Of the modules that inherit a name, not each need have such a list.
    boolean mayLack =
        writes || all.stream().anyMatch(one -> one.hasUsualName() && Files.exists(one.manifest()));
    for (Naming naming : all) {
      if (naming.hasUsualName()
          && (Files.exists(naming.manifest()) || !mayLack || naming.expect() != null)) {
        lists.put(naming, DependencyList.require(naming.manifest(), naming.module()));
      } else {
        DependencyList.in(naming.manifest(), naming.module())
            .ifPresent(list -> lists.put(naming, list));
      }
    }
    return lists;
  }

  private static void start(
      MavenSession session,
      Components components,
      List<Naming> all,
      Map<Naming, DependencyList> lists,
      boolean writes)
      throws IOException {
    Path outermost =
        lists.values().stream()
            .map(DependencyList::path)
            .min(Comparator.comparingInt(Path::getNameCount))
            .orElseThrow();
    OwnModules own = new OwnModules(session, components, outermost);
    List<String> tasks = writes ? List.of() : Tasks.of(session).all();
    Map<Path, Gate.Guarding> guarding = new LinkedHashMap<>();
    String given = session.getUserProperties().getProperty("words.expect");
    boolean usesPhrase = false;
    Set<Path> deciding =
        all.stream().map(Naming::manifest).collect(Collectors.toCollection(HashSet::new));
    for (Map.Entry<Naming, DependencyList> named : lists.entrySet()) {
      DependencyList list = named.getValue();
      Remedy remedy = Remedy.of(list, session, own).inBuild(tasks, own.outgrows(list));
      Complaint complaint = new Complaint(list, session, own, remedy);
      admit(named.getKey(), list, complaint);
      boolean admits = lists.values().stream().noneMatch(whole -> own.isBelow(list, whole));
      if (!admits) {
        deciding.remove(list.path());
      }
      guarding.put(list.path(), new Gate.Guarding(list, list.listed(), complaint, admits));
      usesPhrase |= given != null && given.strip().equals(stripped(named.getKey().expect()));
    }
    if (given != null && !usesPhrase && !mayVerify(session)) {
      throw new BadInputException(
          "-Dwords.expect was given, but a POM configures another `expect` for the list; remove one"
              + " of the two");
    }
    Gate gate = new Gate(List.copyOf(guarding.values()), own, writes);
    if (lists.values().stream().anyMatch(list -> list.coverage().extent() == Extent.BUILD)) {
      Inventory loaded = new Inventory();
      new Survey(session, components, own).addLoaded(new Reactor(session).modules(), loaded);
      gate.check(loaded);
    }

    String names =
        guarding.values().stream()
            .map(one -> one.complaint().name())
            .collect(Collectors.joining(", "));
    new Guard(components, gate, names, deciding).start(session, usesPhrase);
  }

  private static boolean mayVerify(MavenSession session) {
    return Tasks.of(session).nameOwnGoal("verify")
        || session.getProjects().stream()
            .anyMatch(module -> !Executions.of(module, Executions.OWN_PLUGIN, "verify").isEmpty());
  }

  private static @Nullable String stripped(@Nullable String text) {
    return text == null ? null : text.strip();
  }

  /** Checks a list against its phrase and its own words, and says where it falls short. */
  private static void admit(Naming naming, DependencyList list, Complaint complaint)
      throws IOException {
    String name = complaint.name();
    Verifier verifier = Verifier.ofDependencies(list.manifest(), Map.of()).skippingMissing();
    if (naming.expect() != null) {
      Workspace.requireValue("expect", naming.expect(), "the list's phrase");
    }
    GivenPhrase phrase = new GivenPhrase(naming.expect(), naming.repair());
    complaint.raiseFor(phrase.holding(verifier, LOG::warn).verify(), Map.of(), false);
    if (naming.expect() != null) {
      LOG.info("{}: the phrase matches", name);
    }
    if (list.coverage().gap().isPresent()) {
      LOG.warn(
          "{} does not cover {}, so this build may use any file that it does not list. To guard it"
              + " all, run `mvn words:dependencies verify`",
          name,
          list.coverage().gap().get());
    } else if (!naming.hasUsualName()) {
      LOG.warn(
          "If {} goes missing or is damaged, builds are unguarded and pass. Give it a name that"
              + " ends in {}",
          name,
          DependencyList.USUAL_NAME);
    }
  }
}
