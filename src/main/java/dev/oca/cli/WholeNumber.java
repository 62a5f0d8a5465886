package dev.oca.cli;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an integer of either sign, in decimal or with 0x in hex. */
final class WholeNumber implements ITypeConverter<BigInteger> {
  private static final Pattern FORM =
      Pattern.compile("([+-]?)(?:0x([0-9a-f]{1,2000})|(\\d{1,2000}))");

  @Override
  public BigInteger convert(String text) {
    Matcher match = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      throw new TypeConversionException(
          "expected a number such as 11 or 0xb, of at most 2,000 digits");
    }
    return match.group(2) == null
        ? new BigInteger(match.group())
        : new BigInteger(match.group(1) + match.group(2), 16);
  }
}
