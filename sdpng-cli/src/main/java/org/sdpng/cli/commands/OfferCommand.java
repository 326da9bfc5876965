package org.sdpng.cli.commands;

import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.Bridge;
import org.sdpng.cli.files.Loaded;
import org.sdpng.input.Format;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.Offer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Makes a first offer from a local description, or the next one.",
    footer = "%nExample:%n  sdpng offer --local phone.sdp --previous last-sent.sdp --hold")
final class OfferCommand extends BaseCommand {
  @Option(
      names = "--local",
      required = true,
      paramLabel = "FILE",
      description = "Our own capabilities, addresses and keys.")
  private String local = "-";

  @Mixin private PreviousOptions previous = new PreviousOptions();

  @Option(names = "--hold", description = "Puts the call on hold. Leave it out to resume.")
  private boolean hold;

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, that of --local; with --capneg, SDP.")
  private @Nullable Format to;

  @Option(
      names = "--capneg",
      description =
          "Offers alternatives on one port as potential configurations (RFC 5939), or the reverse.")
  private boolean capneg;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    // The negotiator reads configurations itself, and SDP that goes to SDP keeps their numbers.
    Loaded own = load(local, bridge().withCapabilityNegotiation(capneg && to == Format.SDPNG));
    Negotiator negotiator = Negotiator.of(own.description(), limits()).withHold(hold);

    Offer offer = reported(PROGRAM, previous.resume(negotiator, this).offer());
    Format format = to != null ? to : capneg ? Format.SDP : own.format();
    Bridge bridge = bridge().withCapabilityNegotiation(capneg);
    output.write(console, written(own.name(), offer.description(), format, bridge));
    return Exit.DONE;
  }
}
