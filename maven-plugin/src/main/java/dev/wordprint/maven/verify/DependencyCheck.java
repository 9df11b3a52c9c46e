package dev.wordprint.maven.verify;

import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.Complaint;
import dev.wordprint.maven.dependencies.Coverage;
import dev.wordprint.maven.dependencies.DependencyList;
import dev.wordprint.maven.dependencies.Extent;
import dev.wordprint.maven.dependencies.Inventory;
import dev.wordprint.maven.dependencies.OwnModules;
import dev.wordprint.maven.dependencies.Survey;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Holds a build's files to a list that {@code words:dependencies} wrote. */
record DependencyCheck(VerifyRequest goal, DependencyList list) {
  /**
   * Returns the check, if the goal's manifest is such a list. A module may inherit the name of the
   * reactor's.
   */
  static Optional<DependencyCheck> of(VerifyRequest goal) throws IOException {
    if (goal.manifest() == null || goal.dir() != null || !goal.workspace().hasProject()) {
      return Optional.empty();
    }
    boolean inherited = !Files.exists(goal.workspace().resolve(goal.manifest()));
    return DependencyList.in(
            DependencyList.locate(goal.workspace(), goal.manifest()), goal.workspace())
        .filter(list -> list.coverage().ofReactor() || !inherited)
        .map(list -> new DependencyCheck(goal, list));
  }

  void run(Ledger ledger) throws IOException {
    Reactor reactor = new Reactor(goal.session());
    Coverage coverage = list.coverage();
    boolean all = isOfAllModules(reactor);
    // The modules of a reactor share most plugins, and each is checked with the first that has it.
    boolean goesOn = coverage.ofReactor() && !all;
    Survey survey = ledger.survey(list, goesOn, this::newSurvey);
    // What one module does not use, another may.
    boolean seesAll = !coverage.ofReactor() || (all && survey.own().areAllBuilt(list.path()));
    Extent extent = extent(survey, seesAll);
    Inventory used =
        survey.of(
            all ? reactor.modules() : List.of(goal.project()),
            extent,
            seesAll && !coverage.merged() ? Set.of() : list.listed(),
            !list.isOfVersion1());
    Set<String> absent = survey.addFiles(list.recorded(), used);
    Map<String, Set<Path>> files = used.against(list.listed());
    Verification result =
        goal.settings(Verifier.ofDependencies(list.manifest(), files), goal.expect())
            .skippingMissing()
            .verify();
    Complaint complaint = new Complaint(list, goal.session(), survey.own());
    complaint.raiseFor(result, files, seesAll && !coverage.merged());
    String name = complaint.name();
    requireAll(name, absent);
    if (result.passed()) {
      ledger.use(goal, VerifyRequest.Given.MANIFEST, VerifyRequest.Given.EXPECT);
      goal.log().info(name + ": " + summary(files.keySet(), extent, all));
    } else if (goal.isOnCommandLine()) {
      throw new BadInputException(
          name + ": these modules have no dependencies, so nothing was checked; name others");
    } else {
      goal.log().info(name + ": this module has no files of its own to check");
    }
    if (all || !coverage.ofReactor() || goal.isInFirstProject()) {
      gaps(name, extent);
    }
  }

  private String summary(Set<String> checked, Extent extent, boolean ofAllModules) {
    long unused = list.listed().stream().filter(key -> !checked.contains(key)).count();
    String noun = extent == Extent.BUILD ? " files" : " dependencies";
    return checked.size()
        + (checked.size() == 1 ? " dependency" : noun)
        + " checked, no failures"
        + (unused > 0 && ofAllModules ? "; not in this build, and so not checked: " + unused : "");
  }

  private boolean isOfAllModules(Reactor reactor) {
    boolean ofReactor = list.coverage().ofReactor();
    return goal.isOnCommandLine()
        ? ofReactor || (reactor.modules().size() > 1 && goal.isInFirstProject())
        : ofReactor && goal.project().equals(reactor.root());
  }

  private Survey newSurvey() {
    Components components = goal.goal().components();
    return new Survey(
        goal.session(), components, new OwnModules(goal.session(), components, list.path()));
  }

  /**
   * No phrase covers the comment with the scope of a list of version 1, so its entries must bear
   * that out. Where the whole reactor is checked, one outside the scope fails as unused.
   */
  private Extent extent(Survey survey, boolean seesAll) throws IOException {
    Extent extent = list.coverage().extent();
    if (!list.isOfVersion1() || seesAll || extent.holdsEveryScope() || goal.expect() == null) {
      return extent;
    }
    Set<String> inScope =
        survey.of(survey.own().all(), extent, Set.of(), false).against(Set.of()).keySet();
    return inScope.containsAll(list.listed()) ? extent : Extent.TEST;
  }

  /** A plugin may still fetch such a file from elsewhere, and it would then run unchecked. */
  private void requireAll(String name, Set<String> absent) {
    if (absent.isEmpty()) {
      return;
    }
    String lack =
        name
            + " has recorded files that no repository of this build has: "
            + Printable.escape(String.join(", ", absent));
    if (!list.coverage().merged() && !goal.skipMissing()) {
      throw new BadInputException(
          lack
              + "\n"
              + "Add their repository to the POM, or pass over them with -Dwords.skipMissing. If no"
              + " plugin uses them any more, record the build anew with `mvn words:dependencies"
              + " verify`");
    }
    QuietLog.warn(goal.log(), lack + ". They were not checked");
  }

  private void gaps(String name, Extent extent) {
    Optional<String> gap = new Coverage(extent, true, false).gap();
    if (gap.isPresent() && list.isOfVersion1()) {
      goal.log()
          .warn(
              name
                  + " is an older list. It does not cover "
                  + gap.get()
                  + (extent.holdsEveryScope() ? "" : ", and its phrase does not cover that scope")
                  + ". To cover it all, run `mvn words:dependencies verify`");
    } else if (gap.isPresent()) {
      goal.log().info("It does not cover " + gap.get());
    } else if (list.recorded().isEmpty()) {
      goal.log().info("It does not cover what plugins resolve while they run");
    }
  }
}
