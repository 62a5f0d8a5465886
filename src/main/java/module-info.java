/** A security provider built on orthogonal cellular automata, and tools to study them. */
module dev.oca {
  requires transitive org.bouncycastle.provider;
  requires static org.jspecify;

  exports dev.oca;
  exports dev.oca.agent to
      java.instrument;
  exports dev.oca.algebra;
  exports dev.oca.automata;
  exports dev.oca.catalogue;
  exports dev.oca.crypto;
  exports dev.oca.premain to
      java.instrument;
  exports dev.oca.random;
  exports dev.oca.search;
  exports dev.oca.stream;

  provides java.security.Provider with
      dev.oca.OcaProvider;
}
