package io.github.xsdbridge.constraints.internal.structure;

import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An attribute as a complex type has it (XSD 1.0 part 1, 3.2 and 3.5). A fixed value is part of its
 * type.
 */
public record AttributeUse(
    QName name,
    SimpleType type,
    boolean required,
    @Nullable ValueConstraint value,
    Location location) {}
