package io.github.xsdbridge.jaxb;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Pruner} removed, and what is still wrong. */
public final class Pruned {
  private final List<Entry> removed;
  private final List<ViolationEvent> remaining;

  Pruned(List<Entry> removed, List<ViolationEvent> remaining) {
    this.removed = List.copyOf(removed);
    this.remaining = List.copyOf(remaining);
  }

  /** Returns the removed entries in document order. */
  public List<Entry> removed() {
    return removed;
  }

  /**
   * Returns the violations outside the removed entries, with the paths that they had; then those
   * that the removal caused, such as too few entries or a reference to a removed one.
   */
  public List<ViolationEvent> remaining() {
    return remaining;
  }

  /** An entry that was removed from its list. */
  public static final class Entry {
    private final @Nullable Object value;
    private final String path;
    private final List<ViolationEvent> violations;

    Entry(@Nullable Object value, String path, List<ViolationEvent> violations) {
      this.value = value;
      this.path = path;
      this.violations = List.copyOf(violations);
    }

    /** Returns the entry as it stood in the list. */
    public @Nullable Object value() {
      return value;
    }

    /** Returns where it stood, such as {@code items.item[1]}. */
    public String path() {
      return path;
    }

    /** Returns why it was removed. */
    public List<ViolationEvent> violations() {
      return violations;
    }

    @Override
    public String toString() {
      return path + " " + violations;
    }
  }
}
