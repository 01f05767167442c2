package org.fluecheck.rules.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.Build;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.schema.Sha256;
import org.kie.api.KieBase;

/** Turns a rules folder's DRL into a rule base, compiling it only if the cache does not have it. */
public final class CompiledLogic {
  /** The class that Drools generates for each DRL package; its rules' parts have longer names. */
  private static final Pattern MODEL_CLASS = Pattern.compile(".*/Rules[0-9A-Fa-f]{32}\\.class");

  private CompiledLogic() {}

  /**
   * The rule base for the DRL in these files. It is safe for many threads.
   *
   * @throws BrokenRulesException if the DRL does not compile
   */
  public static KieBase of(RuleFiles files) {
    SortedMap<String, String> drl = files.under("", ".drl");
    RuleCache cache = RuleCache.forUser();
    String key = Sha256.of(Build.stamp() + Runtime.version().feature() + drl);
    Map<String, byte[]> classes = cache.read(key).orElse(null);
    if (classes == null) {
      classes = DrlCompiler.compile(drl);
      cache.write(key, classes);
    }
    return load(classes);
  }

  private static KieBase load(Map<String, byte[]> classes) {
    ClassLoader loader = new RuleClassLoader(classes);
    List<Model> models = new ArrayList<>();
    try {
      for (String file : classes.keySet()) {
        if (MODEL_CLASS.matcher(file).matches()) {
          String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
          models.add(
              loader
                  .loadClass(name)
                  .asSubclass(Model.class)
                  .getDeclaredConstructor()
                  .newInstance());
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load the compiled rules", e);
    }
    return KieBaseBuilder.createKieBaseFromModel(models);
  }

  /** Holds one compilation's classes, and is collected with the rule base that uses them. */
  private static final class RuleClassLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    RuleClassLoader(Map<String, byte[]> classes) {
      super(CompiledLogic.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name.replace('.', '/') + ".class");
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
