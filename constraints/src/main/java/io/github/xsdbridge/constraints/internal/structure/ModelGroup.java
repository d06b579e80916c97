package io.github.xsdbridge.constraints.internal.structure;

import java.util.List;

/** A sequence, choice or all group (XSD 1.0 part 1, 3.8). */
public record ModelGroup(Compositor compositor, List<Particle> particles, Location location)
    implements Term {
  public enum Compositor {
    SEQUENCE,
    CHOICE,
    ALL
  }

  public ModelGroup {
    particles = List.copyOf(particles);
  }
}
