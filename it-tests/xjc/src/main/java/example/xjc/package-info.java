/** Runs xjc and javac in memory, for the programs that meet their schemas only at run time. */
@NullMarked
package example.xjc;

import org.jspecify.annotations.NullMarked;
