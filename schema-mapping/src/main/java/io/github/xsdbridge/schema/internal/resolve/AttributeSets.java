package io.github.xsdbridge.schema.internal.resolve;

import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.structure.AttributeUse;
import io.github.xsdbridge.constraints.internal.structure.ComplexType;
import io.github.xsdbridge.constraints.internal.structure.ValueConstraint;
import io.github.xsdbridge.constraints.internal.structure.Wildcard;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaAnyAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroup;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroupRef;
import org.apache.ws.commons.schema.XmlSchemaObject;
import org.apache.ws.commons.schema.XmlSchemaUse;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the attributes of a complex type: its own, those of its groups, and those of its base.
 */
final class AttributeSets {
  private record Declared(
      Map<QName, AttributeUse> uses, Set<QName> prohibited, @Nullable Wildcard wildcard) {}

  private final IdentityHashMap<XmlSchemaObject, Declared> groups = new IdentityHashMap<>();
  private final IdentityHashMap<XmlSchemaObject, AttributeUse> globals = new IdentityHashMap<>();
  private final Definitions definitions;
  private final SimpleTypes simpleTypes;

  AttributeSets(Definitions definitions, SimpleTypes simpleTypes) {
    this.definitions = definitions;
    this.simpleTypes = simpleTypes;
  }

  /**
   * XSD 1.0 part 1, 3.4.2: a restriction inherits attributes but no wildcard; an extension both.
   */
  ComplexType.Attributes derive(
      ComplexType.Attributes base,
      boolean extension,
      List<?> members,
      @Nullable XmlSchemaAnyAttribute any,
      Site site) {
    Declared own = declared(members, any, site);
    Map<QName, AttributeUse> uses = new LinkedHashMap<>(base.uses());
    if (!extension) {
      uses.keySet().removeAll(own.prohibited());
    }
    uses.putAll(own.uses());
    Wildcard wildcard = own.wildcard();
    if (extension && base.wildcard() != null) {
      wildcard = wildcard == null ? base.wildcard() : wildcard.union(base.wildcard());
    }
    return new ComplexType.Attributes(
        uses.isEmpty() ? Map.of() : Collections.unmodifiableMap(uses), wildcard);
  }

  private Declared declared(List<?> members, @Nullable XmlSchemaAnyAttribute any, Site site) {
    Map<QName, AttributeUse> uses = new LinkedHashMap<>();
    Set<QName> prohibited = new HashSet<>();
    Wildcard wildcard =
        any == null ? null : Particles.wildcard(any.getNamespace(), any.getProcessContent(), site);
    for (Object member : members) {
      if (member instanceof XmlSchemaAttribute attribute) {
        AttributeUse use = local(attribute, site.at(attribute));
        if (attribute.getUse() == XmlSchemaUse.PROHIBITED) {
          prohibited.add(use.name());
        } else {
          uses.put(use.name(), use);
        }
      } else if (member instanceof XmlSchemaAttributeGroupRef reference
          && reference.getRef().getTargetQName() != null) {
        Declared group =
            group(
                definitions.findBase(
                    Definitions.Kind.ATTRIBUTE_GROUP, reference.getRef().getTargetQName(), site));
        uses.putAll(group.uses());
        // What a group prohibits has no effect: a prohibited use is no component (3.2.2).
        if (group.wildcard() != null) {
          wildcard = wildcard == null ? group.wildcard() : wildcard.intersection(group.wildcard());
        }
      } else {
        throw site.fault("an attribute group inside a definition needs a ref.");
      }
    }
    return new Declared(uses, prohibited, wildcard);
  }

  void check(Definitions.Definition group) {
    Declared unused = group(group);
  }

  private Declared group(Definitions.Definition definition) {
    XmlSchemaAttributeGroup group = (XmlSchemaAttributeGroup) definition.object;
    return definitions.once(
        groups,
        group,
        definition::site,
        site -> declared(group.getAttributes(), group.getAnyAttribute(), site));
  }

  AttributeUse global(Definitions.Definition definition) {
    return definitions.once(
        globals,
        definition.object,
        definition::site,
        site -> use(definition.name, (XmlSchemaAttribute) definition.object, site));
  }

  private AttributeUse local(XmlSchemaAttribute attribute, Site site) {
    QName reference = attribute.getRef().getTargetQName();
    if (reference == null) {
      return use(site.localName("attributeFormDefault"), attribute, site);
    }
    AttributeUse global = global(definitions.find(Definitions.Kind.ATTRIBUTE, reference, site));
    ValueConstraint value = site.valueConstraint();
    return new AttributeUse(
        global.name(),
        site.narrow(global.type(), value),
        attribute.getUse() == XmlSchemaUse.REQUIRED,
        value != null ? value : global.value(),
        site.location());
  }

  private AttributeUse use(QName name, XmlSchemaAttribute attribute, Site site) {
    ValueConstraint value = site.valueConstraint();
    SimpleType type =
        simpleTypes.resolve(attribute.getSchemaTypeName(), attribute.getSchemaType(), site);
    return new AttributeUse(
        name,
        site.narrow(type, value),
        attribute.getUse() == XmlSchemaUse.REQUIRED,
        value,
        site.location());
  }
}
