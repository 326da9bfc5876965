package org.sdpng.cli.commands;

import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--previous",
      paramLabel = "FILE",
      description = "The last offer or answer that we sent in this call.")
  private @Nullable String previous;

  @Option(names = "--hold", description = "Puts the call on hold. Leave it out to resume.")
  private boolean hold;

  @Option(
      names = "--to",
      paramLabel = "sdp|sdpng",
      description = "The format to write. By default, that of --local.")
  private @Nullable Format to;

  @Mixin private Output output = new Output();

  @Override
  int run() {
    Loaded own = load(local);
    Negotiator negotiator = Negotiator.of(own.description(), limits()).withHold(hold);
    if (previous != null) {
      negotiator = negotiator.withPrevious(load(previous).description());
    }
    Offer offer = reported(PROGRAM, negotiator.offer());
    output.write(
        console,
        written(own.name(), offer.description(), to != null ? to : own.format(), bridge()));
    return Exit.DONE;
  }
}
