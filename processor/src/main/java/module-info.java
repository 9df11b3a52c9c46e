/** The annotation processor for {@code @Wordlist}. */
@SuppressWarnings("requires-automatic") // JavaPoet has a stable name but no descriptor.
module dev.wordprint.processor {
  requires com.squareup.javapoet;
  requires dev.wordprint.wordlists;
  requires java.compiler;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.wordprint.processor.OptionProcessor,
      dev.wordprint.processor.WordlistProcessor;
}
