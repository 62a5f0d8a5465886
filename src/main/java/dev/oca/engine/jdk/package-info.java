/** The JDK's primitives, and the keys that go into them. Not exported. */
@NullMarked
package dev.oca.engine.jdk;

import org.jspecify.annotations.NullMarked;
