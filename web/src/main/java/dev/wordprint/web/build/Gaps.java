package dev.wordprint.web.build;

import java.util.List;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodReader;
import org.teavm.model.util.ModelUtils;

/**
 * Adds the public methods of a class such as {@code MoreCharacter} to the class that lacks them.
 */
public final class Gaps implements ClassHolderTransformer {
  /** For TeaVM. */
  public Gaps() {}

  @Override
  public void transformClass(ClassHolder lacking, ClassHolderTransformerContext context) {
    if (List.of("java.lang.Character", "java.lang.String").contains(lacking.getName())) {
      String donor = lacking.getName().replace("java.lang.", "dev.wordprint.web.jdk.More");
      for (MethodReader method : context.getHierarchy().getClassSource().get(donor).getMethods()) {
        if (method.getLevel() == AccessLevel.PUBLIC
            && lacking.getMethod(method.getDescriptor()) == null) {
          lacking.addMethod(ModelUtils.copyMethod(method));
        }
      }
    }
  }
}
