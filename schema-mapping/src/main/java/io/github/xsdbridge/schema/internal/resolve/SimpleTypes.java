package io.github.xsdbridge.schema.internal.resolve;

import static java.util.Objects.requireNonNullElse;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.datatype.BuiltInTypes;
import io.github.xsdbridge.constraints.internal.datatype.Facet;
import io.github.xsdbridge.constraints.internal.datatype.Restriction;
import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.structure.Location;
import io.github.xsdbridge.schema.internal.load.Omission;
import io.github.xsdbridge.schema.internal.xml.Dom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaFacet;
import org.apache.ws.commons.schema.XmlSchemaObject;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeList;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeRestriction;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeUnion;
import org.jspecify.annotations.Nullable;

/** Resolves simple types: restrictions with their facets, lists and unions. */
final class SimpleTypes {
  /** Each with the nearest type of XSD 1.0. */
  private static final Map<String, String> VERSION_1_1 =
      Map.of(
          "dateTimeStamp",
          "dateTime",
          "dayTimeDuration",
          "duration",
          "yearMonthDuration",
          "duration",
          "anyAtomicType",
          "anySimpleType");

  final BuiltInTypes builtIn;
  final IdentityHashMap<Facet, Location> facetLocations = new IdentityHashMap<>();
  final List<Omission> omissions = new ArrayList<>();

  private final IdentityHashMap<XmlSchemaObject, SimpleType> done = new IdentityHashMap<>();
  private final Map<SimpleType, Integer> depths = new HashMap<>();
  private final Definitions definitions;
  private final Limits limits;

  SimpleTypes(Definitions definitions, Limits limits) {
    this.definitions = definitions;
    this.limits = limits;
    this.builtIn = new BuiltInTypes(limits);
  }

  @Nullable TypeDefinition builtIn(QName name, Site site) {
    String nearest =
        name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            ? VERSION_1_1.get(name.getLocalPart())
            : null;
    if (nearest == null) {
      return Schema.builtInType(builtIn, name);
    }
    omissions.add(
        new Omission(
            null,
            null,
            "xs:" + name.getLocalPart() + " is XSD 1.1, and is checked as xs:" + nearest,
            site.referring(name).location()));
    return builtIn.get(nearest);
  }

  /** The type that is named, or else written in place, or else anySimpleType. */
  SimpleType resolve(@Nullable QName name, @Nullable XmlSchemaSimpleType inline, Site site) {
    if (name == null) {
      return inline == null ? builtIn.get("anySimpleType") : resolve(inline, null, site.at(inline));
    }
    TypeDefinition type = builtIn(name, site);
    if (type == null) {
      Definitions.Definition definition = definitions.findBase(Definitions.Kind.TYPE, name, site);
      type = definition.object instanceof XmlSchemaSimpleType ? resolve(definition) : null;
    }
    if (type instanceof SimpleType simple) {
      return simple;
    }
    throw site.referring(name)
        .fault("the type " + name + " is complex, but a simple type is needed here.");
  }

  SimpleType resolve(Definitions.Definition definition) {
    return resolve(
        (XmlSchemaSimpleType) definition.object, definition.visibleName(), definition.site());
  }

  SimpleType resolve(XmlSchemaSimpleType type, @Nullable QName name, Site at) {
    return definitions.once(
        done,
        type,
        () -> at,
        site -> {
          if (type.getContent() instanceof XmlSchemaSimpleTypeRestriction restriction) {
            return restrict(
                resolve(restriction.getBaseTypeName(), restriction.getBaseType(), site),
                restriction.getFacets(),
                name,
                site);
          }
          if (type.getContent() instanceof XmlSchemaSimpleTypeList list) {
            SimpleType item = resolve(list.getItemTypeName(), list.getItemType(), site);
            return bounded(builtIn.list(name, item), List.of(item), site);
          }
          if (!(type.getContent() instanceof XmlSchemaSimpleTypeUnion union)) {
            throw site.fault("a simple type needs a restriction, a list or a union.");
          }
          List<SimpleType> members = new ArrayList<>();
          for (QName member : requireNonNullElse(union.getMemberTypesQNames(), new QName[0])) {
            members.add(resolve(member, null, site));
          }
          union.getBaseTypes().forEach(member -> members.add(resolve(null, member, site)));
          return bounded(builtIn.union(name, members), members, site);
        });
  }

  SimpleType restrict(
      SimpleType base, List<XmlSchemaFacet> facets, @Nullable QName name, Site site) {
    Restriction restriction = new Restriction(base, limits);
    Map<String, Location> lines = new HashMap<>();
    for (XmlSchemaFacet facet : facets) {
      Site at = site.at(facet);
      String simpleName = facet.getClass().getSimpleName().replaceAll("^XmlSchema|Facet$", "");
      String kind = Character.toLowerCase(simpleName.charAt(0)) + simpleName.substring(1);
      String value = facet.getValue().toString();
      lines.putIfAbsent(kind, at.location());
      try {
        restriction.facet(kind, value, Dom.prefixes(at.element()));
      } catch (IllegalArgumentException e) {
        throw at.fault(
            "bad "
                + kind
                + " \""
                + Breach.shorten(value)
                + "\": "
                + e.getMessage()
                + (String.valueOf(e.getMessage()).endsWith(".") ? "" : "."));
      }
    }
    SimpleType type = restriction.build(name);
    Set<Facet> inherited = Collections.newSetFromMap(new IdentityHashMap<>());
    inherited.addAll(base.facets());
    type.facets().stream()
        .filter(facet -> !inherited.contains(facet))
        .forEach(
            facet ->
                facetLocations.put(
                    facet,
                    lines.getOrDefault(facet.breach().problem().ruleName(), site.location())));
    return bounded(type, List.of(base), site);
  }

  private SimpleType bounded(SimpleType type, List<SimpleType> parts, Site site) {
    int depth = 1 + parts.stream().mapToInt(part -> depths.getOrDefault(part, 0)).max().orElse(0);
    depths.put(type, depth);
    definitions.requireShallow(depth, site);
    definitions.requireSmall(type.size(), site);
    return type;
  }
}
