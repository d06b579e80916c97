package io.github.xsdbridge.constraints.internal.structure;

/** Where a component is written. */
public record Location(String file, int line) {
  public static final Location BUILT_IN = new Location("built-in", 0);

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
