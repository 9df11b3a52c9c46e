package dev.wordprint.processor;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.lang.model.SourceVersion;

/** A processor that takes {@code -Awords.dir}, and sources of any Java version. */
abstract class BaseProcessor extends AbstractProcessor {
  @Override
  public final Set<String> getSupportedOptions() {
    return Set.of(ListFinder.DIR_OPTION);
  }

  @Override
  public final SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }
}
