package dev.wordprint.web.build;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;
import org.teavm.model.util.ProgramUtils;
import org.teavm.parsing.ClassRefsRenamer;

/** Gives a faulty method of TeaVM's class library the body that it has in {@code Regex}. */
public final class Mends implements ClassHolderTransformer {
  private static final String THEIRS = "java.util.regex.";
  private static final String OURS = "dev.wordprint.web.jdk.Regex$";
  private static final String FAULTY = "CompositeGroupQuantifierSet";

  /** For TeaVM. */
  public Mends() {}

  @Override
  public void transformClass(ClassHolder faulty, ClassHolderTransformerContext context) {
    if (!faulty.getName().equals(THEIRS + FAULTY)) {
      return;
    }
    ClassRefsRenamer renamer =
        new ClassRefsRenamer(new ReferenceCache(), name -> name.replace(OURS, THEIRS));
    for (MethodReader method :
        context.getHierarchy().getClassSource().get(OURS + FAULTY).getMethods()) {
      if (method.getName().equals("matches")) {
        MethodHolder mended = renamer.rename(ModelUtils.copyMethod(method));
        faulty.getMethod(mended.getDescriptor()).setProgram(ProgramUtils.copy(mended.getProgram()));
      }
    }
  }
}
