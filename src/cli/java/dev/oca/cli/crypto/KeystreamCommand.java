package dev.oca.cli.crypto;

import dev.oca.cli.console.Io;
import dev.oca.cli.console.Size;
import dev.oca.cli.console.Subcommand;
import dev.oca.crypto.OcaCipher;
import dev.oca.crypto.OcaParameterSpec;
import dev.oca.engine.keystream.DrivingPair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "keystream",
    description = "Print the keystream of Cipher OCA.",
    footer = "  oca keystream -k backup.key --nonce 000102030405060708090a0b --bytes 64")
public final class KeystreamCommand extends Subcommand {
  @Option(
      names = {"-k", "--key"},
      paramLabel = "KEYFILE",
      required = true,
      description = "The key file, or - for standard input.")
  Path keyFile = Path.of("");

  @Option(names = "--nonce", paramLabel = "HEX", required = true, description = "12 to 32 bytes.")
  String nonce = "";

  @Option(
      names = "--position",
      paramLabel = "P",
      converter = Size.class,
      description = "The offset of the first byte. Default: 0.")
  long position;

  @Option(
      names = "--bytes",
      paramLabel = "N",
      required = true,
      converter = Size.class,
      description = "How many, such as 100, 64K or 1GiB.")
  long bytes;

  @Option(names = "--format", paramLabel = "FORMAT", description = "raw, hex (default) or base64.")
  ByteFormat format = ByteFormat.HEX;

  @Mixin PairOption pair = new PairOption();

  @Override
  public int run(Io io) throws IOException {
    String digits = nonce.strip().replaceFirst("^0[xX]", "");
    if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException(
          "--nonce takes two hex digits for each byte, with or without 0x");
    }
    OcaParameterSpec start = parameters(digits);
    OcaCipher cipher = new OcaCipher();
    cipher.init(true, SecretFile.key(io, "-k", keyFile).getEncoded(), start);
    format.print(
        io,
        bytes,
        block -> {
          Arrays.fill(block, (byte) 0);
          cipher.processBytes(block, 0, block.length, block, 0);
        });
    return 0;
  }

  /** Refuses too many bytes before any is printed. */
  private OcaParameterSpec parameters(String nonceDigits) {
    DrivingPair driving = DrivingPair.named(pair.name);
    try {
      driving.checkRemaining(position, bytes);
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return new OcaParameterSpec(HexFormat.of().parseHex(nonceDigits), position, pair.name);
  }
}
