package org.sdpng.cli.commands;

import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Negotiator;
import picocli.CommandLine.Option;

/** The options that name the last exchange of a call. */
final class PreviousOptions {
  @Option(
      names = "--previous",
      paramLabel = "FILE",
      description = "The last offer or answer that we sent in this call.")
  private @Nullable String sent;

  @Option(
      names = "--previous-remote",
      paramLabel = "FILE",
      description = "What the other side sent in that exchange. Without it a DTLS role is guessed.")
  private @Nullable String received;

  /** Returns a negotiator that carries on from that exchange, or the same one if none is named. */
  Negotiator resume(Negotiator idle, BaseCommand command) {
    if (sent == null) {
      if (received != null) {
        throw new SdpngException(
            "usage", "--previous-remote needs --previous, with what we sent in the same exchange");
      }
      return idle;
    }
    Description ours = command.load(sent).description();
    return received == null
        ? idle.withPrevious(ours)
        : idle.withPrevious(ours, command.load(received).description());
  }
}
