package io.github.xsdbridge.schema.internal.load;

import io.github.xsdbridge.constraints.internal.structure.Location;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is not enforced, and why.
 *
 * @param type the class that it concerns, if any
 */
public record Omission(
    @Nullable Class<?> type,
    @Nullable String property,
    String reason,
    @Nullable Location location) {}
