package org.sdpng.cli.commands;

import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.Bridge;
import org.sdpng.cli.files.Loaded;
import org.sdpng.input.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Translates SDP to SDPng, or SDPng to SDP.",
    footer = "%nExample:%n  sdpng convert offer.sdp -o offer.xml")
final class ConvertCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "SDP or SDPng; - is standard input.")
  private String file = "-";

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, the other one.")
  private @Nullable Format to;

  @Option(
      names = "--canonical",
      description = "Ignores layout: RFC 8866 order, CRLF and plain spacing.")
  private boolean canonical;

  @Option(
      names = "--strict",
      description = "Refuses irregular input, and whatever has no SDP form.")
  private boolean strict;

  @Option(
      names = "--capneg",
      description =
          "Translates potential configurations (RFC 5939) to alternatives, or the reverse.")
  private boolean capneg;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Bridge bridge =
        bridge().withStrict(strict).withCanonical(canonical).withCapabilityNegotiation(capneg);
    Loaded source = load(file, bridge);
    Format other = source.format() == Format.SDP ? Format.SDPNG : Format.SDP;
    output.write(
        console, written(source.name(), source.description(), to != null ? to : other, bridge));
    return Exit.DONE;
  }
}
