/**
 * Measures speed, scaling, start-up and memory; {@link example.benchmarks.Benchmarks} runs all and
 * prints the figures.
 */
@NullMarked
package example.benchmarks;

import org.jspecify.annotations.NullMarked;
