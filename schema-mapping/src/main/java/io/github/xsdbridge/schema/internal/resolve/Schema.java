package io.github.xsdbridge.schema.internal.resolve;

import io.github.xsdbridge.constraints.internal.datatype.BuiltInTypes;
import io.github.xsdbridge.constraints.internal.datatype.Facet;
import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.structure.AttributeUse;
import io.github.xsdbridge.constraints.internal.structure.ComplexType;
import io.github.xsdbridge.constraints.internal.structure.ElementDeclaration;
import io.github.xsdbridge.constraints.internal.structure.Location;
import io.github.xsdbridge.schema.internal.load.Omission;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The global components of a set of schema files.
 *
 * @param ownedTypes for each anonymous type that just one element has, that element
 */
public record Schema(
    Map<QName, TypeDefinition> types,
    Map<QName, ElementDeclaration> elements,
    Map<QName, AttributeUse> attributes,
    BuiltInTypes builtIn,
    Map<TypeDefinition, ElementDeclaration> ownedTypes,
    Function<Facet, @Nullable Location> facetLocations,
    List<Omission> omissions) {

  public @Nullable TypeDefinition type(QName name) {
    TypeDefinition builtInType = builtInType(builtIn, name);
    return builtInType != null ? builtInType : types.get(name);
  }

  static @Nullable TypeDefinition builtInType(BuiltInTypes builtIn, QName name) {
    if (!name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
      return null;
    }
    return name.getLocalPart().equals("anyType")
        ? ComplexType.ANY_TYPE
        : builtIn.find(name.getLocalPart());
  }
}
