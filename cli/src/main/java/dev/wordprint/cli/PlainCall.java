package dev.wordprint.cli;

import dev.wordprint.Profile;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.CommandTable;
import dev.wordprint.wordlists.BadInputException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Fills in a command from a plainly right command line, without loading picocli. Anything else,
 * from an abbreviation to a mistake, is left to picocli, and a test holds the two to the same
 * results.
 */
final class PlainCall {
  private final Action action;
  private final List<String[]> rows;
  private final Deque<String> rest;

  private PlainCall(String command, List<String> args) throws ReflectiveOperationException {
    rows = CommandTable.rows(command);
    rest = new ArrayDeque<>(args);
    action =
        opened(Class.forName(rows.get(0)[1]).asSubclass(Action.class).getDeclaredConstructor())
            .newInstance();
    action.command = command;
  }

  /** Returns the command, or null if picocli has to look. */
  static @Nullable Action parse(List<String> args) {
    String command = "words";
    int named = 0;
    while (named < args.size()
        && !args.get(named).contains(" ")
        && CommandTable.has(command + " " + args.get(named).toLowerCase(Locale.ROOT))) {
      command += " " + args.get(named++).toLowerCase(Locale.ROOT);
    }
    try {
      PlainCall call = new PlainCall(command, args.subList(named, args.size()));
      call.action.given = args;
      return call.fill() ? call.action : null;
    } catch (BadInputException | NumberFormatException wrongValue) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the table of commands does not fit the classes", e);
    }
  }

  private boolean fill() throws ReflectiveOperationException {
    List<String> operands = new ArrayList<>();
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      if (!isOption(arg)) {
        operands.add(arg);
      } else if (!option(arg)) {
        return false;
      }
    }
    String[] row = row("operands");
    if (row == null) {
      return operands.isEmpty();
    }
    if ((operands.size() < Integer.parseInt(row[2]) && !action.help)
        || operands.size() > Integer.parseInt(row[3])) {
      return false;
    }
    if (Integer.parseInt(row[3]) > 1) {
      field(action.getClass(), row[1]).set(action, operands);
    } else if (!operands.isEmpty()) {
      set(row, operands.get(0));
    }
    return true;
  }

  private boolean option(String arg) throws ReflectiveOperationException {
    boolean isLong = arg.startsWith("--");
    int end = !isLong ? 2 : arg.contains("=") ? arg.indexOf('=') : arg.length();
    String[] row = row(arg.substring(0, end));
    String attached = arg.substring(end);
    if (row == null || (!isLong && (attached.startsWith("=") || attached.startsWith("-")))) {
      return false;
    }
    if (row[3].equals("0")) {
      set(row, "");
      return attached.isEmpty() || (!isLong && option("-" + attached));
    }
    String value = attached.isEmpty() ? rest.poll() : attached.substring(isLong ? 1 : 0);

    if (value == null || value.isEmpty() || isOption(value)) {
      return false;
    }
    set(row, value);
    return true;
  }

  private static boolean isOption(String arg) {
    return arg.length() > 1 && arg.startsWith("-");
  }

  private String @Nullable [] row(String name) {
    for (String[] row : rows) {
      if (row[0].equals(name)) {
        return row;
      }
    }
    return null;
  }

  /** The row has the way to a field, through mixins, or to a method. */
  private void set(String[] row, String value) throws ReflectiveOperationException {
    Object owner = action;
    String[] way = row[1].split("/", 0);
    for (int i = 0; i < way.length - 1; i++) {
      owner = field(owner.getClass(), way[i]).get(owner);
    }
    String name = way[way.length - 1];
    if (name.endsWith("()")) {
      Class<?> type = row[3].equals("0") ? boolean.class : String.class;
      opened(owner.getClass().getDeclaredMethod(name.substring(0, name.length() - 2), type))
          .invoke(owner, converted(type, value));
      return;
    }
    Field field = field(owner.getClass(), name);
    if (field.get(owner) instanceof List<?> earlier) {
      List<Object> all = new ArrayList<>(earlier);
      all.add(value);
      field.set(owner, all);
    } else {
      field.set(owner, converted(field.getType(), value));
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    try {
      return opened(type.getDeclaredField(name));
    } catch (NoSuchFieldException e) {
      if (type.getSuperclass() == null) {
        throw e;
      }
      return field(type.getSuperclass(), name);
    }
  }

  /** The commands keep their options to their own packages. */
  private static <T extends AccessibleObject> T opened(T member) {
    member.setAccessible(true);
    return member;
  }

  private static Object converted(Class<?> type, String value) {
    if (type == Profile.class) {
      return Profile.named(value);
    }
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      if (((Enum<?>) constant).name().equalsIgnoreCase(value)) {
        return constant;
      }
    }
    if (type == long.class) {
      return Long.parseLong(value);
    }
    if (type.isEnum()) {
      throw new BadInputException(value);
    }
    return type == boolean.class
        ? (Object) true
        : type == String.class ? value : (Object) Integer.parseInt(value);
  }
}
