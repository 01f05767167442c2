package org.fluecheck.rules.engine;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.RuleProblem;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Compiles a rules folder's DRL into a Drools executable model. */
final class DrlCompiler {
  static final String RESOURCES = "src/main/resources/";

  private DrlCompiler() {}

  /**
   * Compiles DRL texts, given by path, into classes by file name.
   *
   * @throws BrokenRulesException with each error's file and line
   */
  static Map<String, byte[]> compile(SortedMap<String, String> drl) {
    KieServices kie = KieServices.get();
    KieFileSystem files = kie.newKieFileSystem();
    drl.forEach(
        (path, text) ->
            files.write(
                RESOURCES + path,
                kie.getResources()
                    .newByteArrayResource(
                        text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8.name())));
    KieBuilder builder = kie.newKieBuilder(files, DrlCompiler.class.getClassLoader());
    try {
      List<Message> errors =
          builder
              .buildAll(ExecutableModelProject.class)
              .getResults()
              .getMessages(Message.Level.ERROR);
      if (!errors.isEmpty()) {
        throw new BrokenRulesException(DrlErrors.locate(errors, drl));
      }
    } catch (BrokenRulesException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BrokenRulesException(
          List.of(
              new RuleProblem("logic/", null, "The DRL cannot be compiled: " + e.getMessage())));
    }
    InternalKieModule module = (InternalKieModule) builder.getKieModule();
    // Drools keeps every module that it builds, and with it a class loader, unless told not to.
    kie.getRepository().removeKieModule(module.getReleaseId());
    Map<String, byte[]> classes = new TreeMap<>();
    module.getFileNames().stream()
        .filter(name -> name.endsWith(".class"))
        .forEach(name -> classes.put(name, module.getBytes(name)));
    return classes;
  }
}
