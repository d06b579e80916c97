package example.conformance;

import java.nio.file.Path;
import java.util.List;

/** Schemas with documents for them. */
record Case(
    String id,
    String group,
    List<Path> schemas,
    List<Path> documents,
    List<Path> catalogs,
    List<Path> bindings) {}
