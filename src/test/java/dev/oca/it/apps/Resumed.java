package dev.oca.it.apps;

import dev.oca.OcaProvider;
import dev.oca.random.OcaRandomParameters;
import dev.oca.random.OcaSecureRandom;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.security.DrbgParameters;
import java.security.SecureRandom;
import java.security.Security;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Says of each kind of generator whether it shares, and whether a copy that resumes 100 ms later
 * with no hook would repeat it. The argument is how OCA is to be installed.
 */
public final class Resumed {
  private Resumed() {}

  public static void main(String[] args) throws Exception {
    Map<String, SecureRandom> kinds = new LinkedHashMap<>();
    kinds.put("early", SecureRandom.getInstance("OCA", new OcaProvider()));
    kinds.get("early").nextLong();
    switch (args[0]) {
      case "install" -> OcaProvider.install();
      case "first" -> Security.insertProviderAt(new OcaProvider(), 1);
      case "last" -> Security.addProvider(new OcaProvider());
      default -> {}
    }
    if (args[0].equals("install")) {
      // No new instance has drawn yet.
      byte[] next = Clones.upcoming(kinds.get("early"));
      pause();
      Clones.report("at once it", next, Clones.next(kinds.get("early")));
    }
    for (String kind : "plain no-input setSeed reseed input resistant".split(" ", -1)) {
      kinds.put(kind, SecureRandom.getInstance("OCA"));
      kinds.get(kind).nextLong();
    }
    kinds.get("no-input").nextBytes(new byte[1], DrbgParameters.nextBytes(256, false, null));
    kinds.get("setSeed").setSeed(1);
    kinds.get("reseed").reseed();
    kinds.get("input").nextBytes(new byte[1], DrbgParameters.nextBytes(256, false, new byte[1]));
    kinds.get("resistant").nextBytes(new byte[1], DrbgParameters.nextBytes(256, true, null));
    kinds.put("pair", SecureRandom.getInstance("OCA", new OcaRandomParameters("d33-1")));
    kinds.put("deserialized", copy(kinds.get("plain")));
    kinds.put("class", new OcaSecureRandom());

    SecureRandom another = SecureRandom.getInstance("OCA");
    another.nextLong();
    for (Map.Entry<String, SecureRandom> kind : kinds.entrySet()) {
      SecureRandom random = kind.getValue();
      byte[] next = Clones.upcoming(random);
      boolean shares = Clones.generator(random).equals(Clones.generator(another));
      pause();
      Clones.report(kind.getKey() + (shares ? " shares and" : ""), next, Clones.next(random));
    }
    if (!args[0].equals("last")) {
      Clones.control(Clones.behindUuids());
      byte[] next = Clones.upcoming(Clones.behindUuids());
      pause();
      Clones.report("UUID", next, Clones.uuid());
    }
    byte[] next = Clones.upcoming(kinds.get("class"));
    OcaProvider.reseedAll();
    Clones.report("after reseedAll, class", next, Clones.next(kinds.get("class")));
  }

  static void pause() throws InterruptedException {
    for (long start = System.currentTimeMillis(); System.currentTimeMillis() - start < 100; ) {
      Thread.sleep(10);
    }
  }

  private static SecureRandom copy(SecureRandom random) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(random);
    return (SecureRandom)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
