package dev.wordprint.maven.dependencies;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.aether.RepositoryEvent;
import org.jspecify.annotations.Nullable;

/**
 * Holds resolved files to a build's lists. A file must be in one list that admits files, and right
 * in each that has it. The first failure stands for the rest of the build, since a plugin may
 * swallow an exception.
 */
final class Gate {
  /**
   * A list, with its coordinates and the words for a failure.
   *
   * @param admits false below the list of a whole reactor, whose phrase alone says what may be used
   */
  record Guarding(DependencyList list, Set<String> listed, Complaint complaint, boolean admits) {}

  private record Arrival(Resolved file, Duty duty) {}

  private final List<Guarding> lists;
  private final OwnModules own;
  private final Set<String> listed = new HashSet<>();
  private final Set<String> admitted = new HashSet<>();
  private final Inventory all = new Inventory();
  private final Queue<Arrival> waiting = new ConcurrentLinkedQueue<>();
  private final Set<List<Object>> passed = new HashSet<>();
  private final Set<String> checked = new HashSet<>();
  private boolean rewriting;
  private @Nullable BadInputException failure;

  /**
   * Makes one.
   *
   * @param rewriting whether the build writes the list, and so may use files that it lacks
   */
  Gate(List<Guarding> lists, OwnModules own, boolean rewriting) {
    this.lists = lists;
    this.own = own;
    this.rewriting = rewriting;
    lists.forEach(one -> listed.addAll(one.listed()));
    lists.stream().filter(Guarding::admits).forEach(one -> admitted.addAll(one.listed()));
  }

  /** Notes a file, on the thread that resolves it. */
  void admit(RepositoryEvent event) {
    Resolved file = Resolved.of(event);
    if (listed.contains(file.coordinates()) || !ResolverWatch.isSearchingPlugins()) {
      waiting.add(new Arrival(file, own.dutyAsTool(file)));
    }
  }

  /**
   * POMs come one by one and are no code, so they wait for the next other file, or goal. This
   * thread's file may no longer wait because another thread has refused it.
   */
  synchronized void checkIfCodeWaits() {
    if (failure != null || waiting.stream().anyMatch(arrival -> !arrival.file().isPom())) {
      checkWaiting();
    }
  }

  synchronized void checkWaiting() {
    Inventory arrived = new Inventory();
    for (Arrival next = waiting.poll(); next != null; next = waiting.poll()) {
      arrived.add(next.file(), next.duty());
    }
    check(arrived);
  }

  synchronized void check(Inventory arrived) {
    all.addAll(arrived);
    settle(arrived);
    if (failure != null) {
      throw new BadInputException(String.valueOf(failure.getMessage()));
    }
  }

  /** Holds the build to the lists after all, also for the files that it has had so far. */
  synchronized void endRewriting() {
    rewriting = false;
    passed.clear();
    settle(all);
  }

  private void settle(Inventory arrived) {
    if (failure == null) {
      try {
        judge(arrived.against(listed));
      } catch (BadInputException e) {
        failure = e;
      } catch (IOException e) {
        failure = new BadInputException(FileErrors.describe(e), e);
      }
    }
  }

  /** Lets nothing pass any more. */
  synchronized void close(BadInputException reason) {
    failure = reason;
  }

  /** Returns how many files have passed. */
  synchronized int count() {
    return checked.size();
  }

  private void judge(Map<String, Set<Path>> files) throws IOException {
    Map<String, Set<Path>> unchecked = new HashMap<>();
    for (Map.Entry<String, Set<Path>> file : files.entrySet()) {
      if (passed.add(state(file))) {
        unchecked.put(file.getKey(), file.getValue());
      }
    }
    for (Guarding one : lists) {
      boolean strict = !rewriting && one.admits() && one.list().coverage().extent() == Extent.BUILD;
      Map<String, Set<Path>> its = new HashMap<>(unchecked);
      its.keySet()
          .removeIf(key -> !one.listed().contains(key) && (!strict || admitted.contains(key)));
      if (!its.isEmpty()) {
        // Maven 3.8 brings its files one by one, so judging all entries would take quadratic time.
        Manifest whole = one.list().manifest();
        Manifest part =
            whole.only(entry -> its.containsKey(entry.artifact().orElseThrow())).orElse(whole);
        Verifier verifier = Verifier.ofDependencies(part, its).skippingMissing();
        one.complaint().raiseFor(verifier.verify(), its, false);
        checked.addAll(its.keySet());
      }
    }
  }

  /** A file is hashed again if the build has written over it. */
  private static List<Object> state(Map.Entry<String, Set<Path>> file) throws IOException {
    List<Object> state = new ArrayList<>(List.of(file.getKey()));
    for (Path path : file.getValue()) {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      state.addAll(List.of(path, now.size(), now.lastModifiedTime()));
    }
    return state;
  }
}
