package example.xjc;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources without touching the disk. */
final class Javac {
  private Javac() {}

  /** From sources by path to bytecode by class name. */
  static Map<String, byte[]> compile(Map<String, String> sources)
      throws GeneratedClasses.Refused, IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new GeneratedClasses.Refused(
          "This needs a JDK, since it compiles the classes that xjc generates.");
    }
    Map<String, ByteArrayOutputStream> output = new HashMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (JavaFileManager files =
        new ForwardingJavaFileManager<JavaFileManager>(
            compiler.getStandardFileManager(null, null, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              JavaFileManager.Location place,
              String name,
              JavaFileObject.Kind kind,
              FileObject sibling) {
            return new SimpleJavaFileObject(uri(name), kind) {
              @Override
              public OutputStream openOutputStream() {
                return output.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              }
            };
          }
        }) {
      List<JavaFileObject> units =
          sources.entrySet().stream()
              .map(source -> source(source.getKey(), source.getValue()))
              .toList();
      if (units.isEmpty()
          || !compiler
              .getTask(null, files, diagnostics, List.of("-proc:none", "-nowarn"), null, units)
              .call()) {
        throw new GeneratedClasses.Refused(
            "The classes that xjc generates do not compile: "
                + diagnostics.getDiagnostics().stream().limit(3).toList());
      }
    }
    Map<String, byte[]> bytecode = new TreeMap<>();
    output.forEach((name, bytes) -> bytecode.put(name, bytes.toByteArray()));
    return bytecode;
  }

  private static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(uri(path), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private static URI uri(String path) {
    return URI.create("memory:/" + path);
  }
}
