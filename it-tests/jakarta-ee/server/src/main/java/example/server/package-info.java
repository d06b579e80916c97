/**
 * Runs the example's WAR on an embedded GlassFish with an in-memory database. An application that
 * is deployed on an installed server needs none of this.
 */
@NullMarked
package example.server;

import org.jspecify.annotations.NullMarked;
