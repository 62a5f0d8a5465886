package dev.oca.cli;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a count of bytes as dd does: 64K and 64KiB are 65,536, and 64KB is 64,000. */
final class Size implements ITypeConverter<Long> {
  private static final Pattern FORM = Pattern.compile("(\\d{1,19}) ?(?:([kmgtp])(ib|b)?|b)?");

  @Override
  public Long convert(String text) {
    Matcher match = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      throw new TypeConversionException("'" + text + "' is not a size such as 100, 64K or 1GiB");
    }
    int power = match.group(2) == null ? 0 : 1 + "kmgtp".indexOf(match.group(2));
    BigInteger unit = BigInteger.valueOf("b".equals(match.group(3)) ? 1000 : 1024).pow(power);
    BigInteger size = new BigInteger(match.group(1)).multiply(unit);
    if (size.bitLength() > 63) {
      throw new TypeConversionException("'" + text + "' is more than 2^63 - 1 bytes");
    }
    return size.longValue();
  }
}
