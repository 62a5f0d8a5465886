package dev.oca.cli.research;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oca.cli.console.Io;
import dev.oca.cli.console.OutputOptions;
import dev.oca.cli.console.Progress;
import dev.oca.cli.console.Subcommand;
import dev.oca.cli.console.WholeNumber;
import dev.oca.cli.research.picture.CyclesPicture;
import dev.oca.cli.research.picture.DistributionPicture;
import dev.oca.cli.research.picture.NamedPair;
import dev.oca.cli.research.picture.Picture;
import dev.oca.cli.research.picture.SpaceTimePicture;
import dev.oca.cli.research.picture.SquaresPicture;
import dev.oca.cli.research.picture.SystemPicture;
import dev.oca.search.CensusResult;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    preprocessor = PairOptions.LeadingMinus.class,
    description = "Draw a picture as SVG.",
    footer = {
      "  oca draw squares 90 150 -o squares.svg",
      "  oca draw distribution -d 4 -o longest.svg",
      "  oca draw spacetime oca128 --steps 200 -o orbit.svg"
    })
public final class DrawCommand extends Subcommand {
  private static final String OTHER_FORMATS =
      "(?is).*\\.(png|jpe?g|gif|bmp|webp|avif|heic|tiff?|ico|pdf|e?ps|emf|wmf|svgz)";

  enum Kind {
    SQUARES,
    CYCLES,
    DISTRIBUTION,
    SPACETIME,
    SYSTEM;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "PICTURE",
      description = {
        "squares: the superposed squares and the orbit's path",
        "cycles: every cycle",
        "distribution: longest cycles over all rules",
        "spacetime: an orbit, a state to a row",
        "system: the block diagram of H"
      })
  Kind kind = Kind.SQUARES;

  @Mixin PairOptions rules = new PairOptions();

  @Option(
      names = "--state",
      paramLabel = "S",
      converter = WholeNumber.class,
      description = "Where the orbit starts. Default: 1.")
  BigInteger state = BigInteger.ONE;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "How many steps, up to 1024. Default: the whole cycle on squares, and 64 in space-time.")
  @Nullable Integer steps;

  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "D",
      description = "For the distribution: from 3 to 6.")
  int diameter;

  @Option(
      names = "--no-title",
      description = "Leave out the title and the caption, as for a figure in a paper.")
  boolean untitled;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public int run(Io io) throws IOException {
    if (steps != null && (steps < 0 || steps > Picture.MAX_STATES)) {
      throw new IllegalArgumentException("--steps is from 0 to 1024, not " + steps);
    }
    Path file = output.file();
    if (file != null && file.toString().matches(OTHER_FORMATS)) {
      throw new IllegalArgumentException(
          "pictures are SVG, which "
              + file
              + " would not suggest; write a .svg, and convert it with rsvg-convert or Inkscape");
    }
    String because = "on the picture " + kind;
    if (kind != Kind.SQUARES && kind != Kind.SPACETIME) {
      warnIgnored(io, because, "--state", "--steps");
    }
    if (kind != Kind.DISTRIBUTION) {
      warnIgnored(io, because, "--diameter");
    }
    output.write(io, false, out -> out.write(picture(io).toSvg(!untitled).getBytes(UTF_8)));
    return 0;
  }

  private Picture picture(Io io) {
    return switch (kind) {
      case SQUARES ->
          SquaresPicture.draw(pair(io), state, steps == null ? Picture.MAX_STATES : steps);
      case CYCLES -> CyclesPicture.draw(pair(io));
      case SPACETIME -> SpaceTimePicture.draw(pair(io), state, steps == null ? 64 : steps);
      case SYSTEM -> SystemPicture.draw(pair(io));
      case DISTRIBUTION -> DistributionPicture.draw(census(io));
    };
  }

  private NamedPair pair(Io io) {
    return rules.after(1, io);
  }

  private CensusResult census(Io io) {
    if (rules.words.size() > 1 || diameter < 3) {
      throw new IllegalArgumentException("the distribution takes -d from 3 to 6, and no rules");
    }
    try (Progress progress = Progress.ofFraction(io, "d = " + diameter, true)) {
      return CensusKind.ALL_RULES.census(rules.field.get(), diameter).run(progress::fraction);
    }
  }
}
