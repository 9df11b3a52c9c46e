package dev.wordprint.processor;

import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Accepts {@code -Awords.dir} where nothing is annotated, as in a project's tests. There javac does
 * not call {@link WordlistProcessor}, and would warn that no processor knows the option.
 */
public final class OptionProcessor extends BaseProcessor {
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
