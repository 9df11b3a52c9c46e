package dev.wordprint.maven.reactor;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.maven.execution.ExecutionListener;

/**
 * The {@code [2/3]} in the heading of each module. Maven counts on when it returns to the first
 * project for a goal of the command line, and so prints {@code [4/3]}.
 *
 * <p>Only a private field of its logger turns the counter off. Keeping the event from the logger
 * would keep it from every event spy too.
 */
public final class ModuleCounter {
  private static final String LOGGER = "org\\.apache\\.maven\\..*\\.ExecutionEventLogger";

  private ModuleCounter() {}

  /** Leaves the counter out of all later headings, if Maven's logger is in a listener's chain. */
  public static void hide(ExecutionListener listener) {
    hide(listener, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static void hide(Object listener, Set<Object> seen) {
    if (!seen.add(listener)) {
      return;
    }
    for (Class<?> type = listener.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.getType() == ExecutionListener.class) {
            field.setAccessible(true);
            if (field.get(listener) instanceof ExecutionListener next) {
              hide(next, seen);
            }
          } else if (field.getName().equals("totalProjects") && type.getName().matches(LOGGER)) {
            field.setAccessible(true);
            field.setInt(listener, 0);
          }
        } catch (IllegalAccessException | RuntimeException e) {
          // The counter stays, which does no harm.
        }
      }
    }
  }
}
