package dev.wordprint.processor;

import static java.util.Objects.requireNonNull;

import com.squareup.javapoet.ClassName;
import dev.wordprint.wordlists.Wordlist;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.checks.CheckedList;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates a table class for each type annotated with {@link Wordlist}. */
public final class WordlistProcessor extends BaseProcessor {
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Wordlist.class.getName());
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, it would fail a user's -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(Wordlist.class))) {
      AnnotationMirror annotation = annotationOn(type);
      // Where a value is absent or no string, the compiler has said so already.
      if (annotation != null && isWellFormed(annotation)) {
        for (String problem : generate(type, requireNonNull(type.getAnnotation(Wordlist.class)))) {
          processingEnv
              .getMessager()
              .printMessage(Diagnostic.Kind.ERROR, problem, type, annotation);
        }
      }
    }
    return true;
  }

  /** Writes the class, or returns all that stands in its way. */
  private List<String> generate(TypeElement type, Wordlist wordlist) {
    List<String> problems = new ArrayList<>();
    ClassName owner = ClassName.get(type);
    String name =
        wordlist.className().isEmpty()
            ? String.join("", owner.simpleNames()) + "Wordlist"
            : wordlist.className();
    if (!TableSource.isClassName(name)) {
      problems.add(
          "className "
              + Printable.quote(name)
              + " cannot name the class; use a simple name such as BirdTable");
    }
    if (processingEnv.getElementUtils().getTypeElement(TableSource.CODECS.canonicalName())
        == null) {
      problems.add("the generated codec needs dev.wordprint:words-runtime; add it as a dependency");
    }
    try {
      TableInputs inputs = new TableInputs();
      CheckedList list =
          new ListFinder(processingEnv, inputs)
              .read(owner.packageName(), wordlist.value())
              .check(wordlist.scheme(), wordlist.sha256());
      if (problems.isEmpty()) {
        ClassName table = ClassName.get(owner.packageName(), name);
        new TableSource(table, wordlist.value(), list, wordlist.scheme())
            .forElement(type, type.getModifiers().contains(Modifier.PUBLIC))
            .writeTo(processingEnv.getFiler());
        inputs.writeBeside(table, type, processingEnv.getFiler());
      }
    } catch (WordlistException e) {
      problems.addAll(e.problems());
    } catch (FilerException e) {
      problems.add("the class " + name + " exists already; choose another with className");
    } catch (IOException e) {
      problems.add(
          "cannot compile "
              + Printable.quote(wordlist.value())
              + ": "
              + Printable.escape(e.toString()));
    }
    return problems;
  }

  private static @Nullable AnnotationMirror annotationOn(Element type) {
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement element
          && element.getQualifiedName().contentEquals(Wordlist.class.getName())) {
        return mirror;
      }
    }
    return null;
  }

  private static boolean isWellFormed(AnnotationMirror annotation) {
    var values = annotation.getElementValues();
    return values.keySet().stream().anyMatch(key -> key.getSimpleName().contentEquals("value"))
        && values.values().stream()
            .allMatch(value -> value.getValue() instanceof String text && !text.equals("<error>"));
  }
}
