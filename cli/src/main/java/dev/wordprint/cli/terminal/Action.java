package dev.wordprint.cli.terminal;

import dev.wordprint.Question;
import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand. Turns whatever goes wrong into a message and an exit status. */
public abstract class Action implements Callable<Integer> {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int USAGE = 2;
  public static final int MALFORMED = 3;
  public static final int FILE = 4;

  public static final int OWN_FAULT = 70;

  /** What a shell reports of a program that SIGPIPE ended. */
  public static final int CLOSED_PIPE = 141;

  public final Output out = new Output();

  /** Its full name, such as "words cat2text encode". */
  public String command = "words";

  /** The whole command line. */
  public List<String> given = List.of();

  /** A phrase that was typed word by word. A command that fails gives it back. */
  protected String typedIn = "";

  /** What to ask for again. A command that fails ends with it. */
  protected @Nullable Question question;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  public boolean help;

  protected abstract int run() throws IOException;

  @Override
  public final Integer call() {
    int status = attempt();
    boolean isOnThePhrase = status == FAILED || status == MALFORMED;
    if (isOnThePhrase && !typedIn.isBlank()) {
      Terminal.note("You typed: " + Printable.escape(typedIn.strip().replaceAll("\\s+", " ")));
    }
    if (isOnThePhrase && question != null) {
      Dialogue.show(
          question,
          "So far the words read as below. Run this again with each answer added, as in --word "
              + question.places().get(0)
              + "=WORD.");
    }
    return status;
  }

  private int attempt() {
    try {
      if (help) {
        printHelp(command);
      }
      int status = help ? DONE : run();
      out.flush();
      return status;
    } catch (Output.ClosedPipe e) {
      return CLOSED_PIPE;
    } catch (IOException | BadInputException | UsageException e) {
      return report("", e);
    } catch (RuntimeException | Error e) {
      return crash(tool(), e);
    }
  }

  /** Reports what nothing foresaw in one line, and never with the status of a failed check. */
  public static int crash(String tool, Throwable e) {
    StackTraceElement[] trace = e.getStackTrace();
    Terminal.error(
        tool,
        e instanceof OutOfMemoryError
            ? "out of memory; give Java more, as with WORDS_JAVA_OPTS=-Xmx2g"
            : Printable.escape(
                "a fault of Wordprint's own, please report it: "
                    + e
                    + (trace.length > 0 ? " at " + trace[0] : "")));
    return OWN_FAULT;
  }

  /** Prints an error, and returns its exit status. */
  public final int report(String place, Exception e) {
    Terminal.error(tool(), place + message(e));
    if (e instanceof MarkedPhrase.Failure failure) {
      failure.excerpt().ifPresent(Terminal::note);
    }
    return status(e);
  }

  /** Returns the name that opens an error. */
  protected String tool() {
    return command.startsWith("words cat2text") ? "cat2text" : "words";
  }

  protected String message(Exception e) {
    return e instanceof IOException io ? FileErrors.describe(io) : String.valueOf(e.getMessage());
  }

  protected int status(Exception e) {
    return e instanceof MismatchException
        ? FAILED
        : e instanceof IOException ? FILE : e instanceof UsageException ? USAGE : MALFORMED;
  }

  protected static String version() {
    return Objects.requireNonNullElse(
        Action.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  protected final void printHelp(String name) throws IOException {
    out.print(CommandTable.resource(helpName(name, Terminal.hasColour(Terminal.OUT))));
  }

  public static String helpName(String command, boolean colour) {
    return command.replace(' ', '-') + (colour ? ".ansi" : ".txt");
  }
}
