/** Benchmarks, each beside its peers, and the report of their ratios. */
package dev.oca.bench;
