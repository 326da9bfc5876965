package org.sdpng.calls.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Label;
import org.sdpng.calls.message.Sighting;

/**
 * Pairs one run of descriptions that have no SIP heads. A relay logs an offer as it comes and as it
 * goes, and then the answer likewise, so the last of one party's offers takes the first answer.
 */
final class BarePairing {
  private static final String UNSURE =
      "the log does not say which descriptions belong together, and several could";

  /** A description, and the party that it is from: 0 or 1. */
  private record Entry(Sighting sighting, Author author, int party) {
    Label label() {
      return sighting.label();
    }
  }

  private record Waiting(Entry entry, PairedOffer offer) {}

  final Conversation call;

  private final String[] names = {"", ""};
  private final List<Entry> entries = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private final Map<String, Integer> partyOf = new HashMap<>();
  private @Nullable Waiting lastAnswered;
  private @Nullable Entry lastAnswer;

  /** An answer that came before any offer, as on a page that shows the local description first. */
  private @Nullable Entry early;

  private int transactions;

  BarePairing(Conversation call) {
    this.call = call;
  }

  /** Returns whether a description from a party that it has not seen belongs to this run. */
  boolean expects(Label label, Author author) {
    if (isStatement(label, author)) {
      return false;
    }
    if (label.role() == Label.Role.OFFER) {
      // Two offers that wait together may take their answers in either order.
      return early != null || (!waiting.isEmpty() && lastAnswered == null);
    }
    return !waiting.isEmpty()
        || early != null
        || (label.role() == Label.Role.ANSWER && lastAnswered != null);
  }

  void add(Sighting sighting, Author author) {
    Label label = sighting.label();
    if (entries.stream().anyMatch(entry -> isCopy(entry, sighting))) {
      return;
    }
    Waiting open = waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
    Label.Role role = isStatement(label, author) ? Label.Role.STATEMENT : label.role();
    if (role == Label.Role.UNKNOWN) {
      role = guess(label, author, open);
    } else if (role == Label.Role.REPLY && open == null) {
      role = Label.Role.STATEMENT;
    }
    boolean answers =
        role == Label.Role.ANSWER || role == Label.Role.REPLY || role == Label.Role.REFUSAL;
    Entry entry =
        new Entry(
            sighting,
            author,
            party(sighting, author, answers && open != null ? 1 - open.entry.party : -1));
    entries.add(entry);
    call.sightings.add(sighting);
    switch (role) {
      case OFFER -> offer(entry, open);
      case ANSWER, REPLY -> answer(entry);
      case REFUSAL -> fail(sighting);
      default -> {}
    }
  }

  /** Takes a response that turns the waiting offer down. */
  void refuse(Sighting response) {
    if (!waiting.isEmpty()) {
      entries.add(
          new Entry(response, Author.of(null), 1 - waiting.get(waiting.size() - 1).entry.party));
      call.sightings.add(response);
      fail(response);
    }
  }

  Conversation finish() {
    for (Waiting left : waiting) {
      // One description alone is an offer only if the log says so.
      if (left.entry.label().role() != Label.Role.OFFER && call.offers.size() == 1) {
        call.offers.clear();
      }
    }
    if (early != null) {
      call.orphans.add(early.sighting);
    }
    boolean crowded = entries.stream().map(entry -> entry.author.session()).distinct().count() > 2;
    call.offers.stream()
        .filter(offer -> offer.guessed && crowded)
        .forEach(offer -> offer.doubt = UNSURE);
    for (int party = 0; party < 2; party++) {
      if (names[party].isEmpty() || names[party].equals(names[1 - party])) {
        names[party] =
            names[1 - party].equals("local")
                ? "remote"
                : names[1 - party].equals("server") ? "client" : "party " + (party + 1);
      }
    }
    entries.forEach(
        entry ->
            call.parties.put(entry.sighting, List.of(names[entry.party], names[1 - entry.party])));
    Timeline.arrange(call, Map.of());
    return call;
  }

  /**
   * Logs show one description several times: when it is made, when it is set, and when it is sent.
   */
  private boolean isCopy(Entry earlier, Sighting sighting) {
    if (earlier.sighting.body() != sighting.body()) {
      return false;
    }
    Label.Role role = sighting.label().role();
    boolean answering =
        !waiting.isEmpty()
            && waiting.stream().noneMatch(open -> open.entry.sighting.body() == sighting.body());
    // A new offer may get the old answer again.
    return !answering
        || role == Label.Role.OFFER
        || waiting.get(waiting.size() - 1).entry.party == earlier.party;
  }

  private static boolean isStatement(Label label, Author author) {
    return label.role() == Label.Role.STATEMENT
        || (author.controlled()
            && label.role() != Label.Role.OFFER
            && label.role() != Label.Role.ANSWER);
  }

  private Label.Role guess(Label label, Author author, @Nullable Waiting open) {
    if (open == null) {
      // RFC 5763 section 5: an offer leaves the choice of roles to the answer.
      boolean chosen =
          author.setup().equalsIgnoreCase("active") || author.setup().equalsIgnoreCase("passive");
      boolean again =
          lastAnswer != null
              && lastAnswer.author.party().equals(author.party())
              && lastAnswer.author.version().equals(author.version());
      return again || (chosen && !author.iceName().isEmpty() && entries.isEmpty())
          ? Label.Role.ANSWER
          : Label.Role.OFFER;
    }
    boolean sided =
        label.side() != Label.Side.UNKNOWN && open.entry.label().side() != Label.Side.UNKNOWN;
    boolean own =
        sided ? label.side() == open.entry.label().side() : open.entry.author.precedes(author);
    return own ? Label.Role.OFFER : Label.Role.ANSWER;
  }

  private int party(Sighting sighting, Author author, int implied) {
    int party =
        implied >= 0
            ? implied
            : partyOf.getOrDefault(author.session(), early != null ? 1 - early.party : 0);
    partyOf.putIfAbsent(author.session(), party);
    if (names[party].isEmpty()) {
      Label.Side side = sighting.label().side();
      if (!sighting.title().isEmpty()) {
        names[party] = Character.isDigit(sighting.title().charAt(0)) ? "server" : "client";
      } else if (side != Label.Side.UNKNOWN) {
        names[party] = side.name().toLowerCase(Locale.ROOT);
      } else if (author.userName().matches("\\w[\\w.-]{0,23}")) {
        names[party] = author.userName();
      }
    }
    return party;
  }

  private void offer(Entry entry, @Nullable Waiting open) {
    boolean sameSession =
        open != null && open.entry.author.session().equals(entry.author.session());
    boolean sameVersion =
        open != null && sameSession && open.entry.author.version().equals(entry.author.version());
    boolean relayed =
        open != null
            && sameVersion
            && !open.entry.label().draft()
            && entry.label().side() == Label.Side.UNKNOWN
            && entry.label().role() == Label.Role.OFFER;
    if (open != null && sameSession && !relayed && (sameVersion || open.entry.label().draft())) {
      waiting.remove(open);
      call.offers.remove(open.offer);
    }
    String transaction =
        open != null && relayed ? open.offer.transaction : Integer.toString(++transactions);
    PairedOffer offer =
        new PairedOffer(
            entry.sighting,
            Integer.toString(entry.party),
            transaction,
            open != null && relayed ? open.offer.depth + 1 : 0);
    call.offers.add(offer);
    waiting.add(new Waiting(entry, offer));
    if (early != null && early.party != entry.party) {
      Entry answer = early;
      early = null;
      answer(answer);
    }
  }

  private void answer(Entry entry) {
    Waiting last = lastAnswered;
    boolean again =
        lastAnswer != null && lastAnswer.author.session().equals(entry.author.session());
    if (last != null
        && again
        && Objects.requireNonNull(lastAnswer).label().draft()
        && entry.label().side() == Label.Side.LOCAL) {
      last.offer.answer = entry.sighting;
    } else if (!waiting.isEmpty()) {
      pair(choose(entry), entry);
    } else if (last == null) {
      early = entry;
    } else if (!again) {
      PairedOffer fork =
          new PairedOffer(
              last.offer.offer, last.offer.offerer, last.offer.transaction, last.offer.depth);
      fork.dialog = entry.author.session();
      fork.answer = entry.sighting;
      fork.guessed = true;
      call.offers.add(fork);
    }
    lastAnswer = entry;
  }

  /**
   * Of several parties' offers an answer takes the first with its streams, and of one party's the
   * last.
   */
  private Waiting choose(Entry answer) {
    List<Waiting> others =
        waiting.stream().filter(open -> !open.entry.author.precedes(answer.author)).toList();
    List<Waiting> possible = others.isEmpty() ? waiting : others;
    Waiting first =
        possible.stream()
            .filter(open -> open.entry.author.media().equals(answer.author.media()))
            .findFirst()
            .orElse(possible.get(0));
    Waiting chosen = first;
    for (Waiting open : possible) {
      chosen = open.entry.author.session().equals(first.entry.author.session()) ? open : chosen;
    }
    if (possible.stream()
        .anyMatch(open -> !open.entry.author.session().equals(first.entry.author.session()))) {
      possible.forEach(open -> open.offer.guessed = true);
    }
    return chosen;
  }

  private void pair(Waiting open, Entry answer) {
    open.offer.answer = answer.sighting;
    open.offer.guessed |=
        open.entry.label().role() == Label.Role.UNKNOWN
            && answer.label().role() == Label.Role.UNKNOWN
            && (open.entry.label().side() == Label.Side.UNKNOWN
                || answer.label().side() == Label.Side.UNKNOWN);
    waiting.remove(open);
    // An older offer of the same party, or one that crossed it, will get no answer now.
    waiting.removeIf(
        other ->
            !other.offer.transaction.equals(open.offer.transaction)
                && (other.entry.author.session().equals(open.entry.author.session())
                    || other.entry.author.session().equals(answer.author.session())));
    lastAnswered = open;
  }

  private void fail(Sighting response) {
    if (!waiting.isEmpty()) {
      PairedOffer offer = waiting.remove(waiting.size() - 1).offer;
      offer.failure = response;
      call.refusals.add(offer);
    }
  }
}
