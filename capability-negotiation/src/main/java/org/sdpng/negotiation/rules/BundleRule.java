package org.sdpng.negotiation.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.text.Printable;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Which streams share a transport, and which of them leads (RFC 9143). */
public final class BundleRule implements Rule {
  static final KnownAttribute MID = Vocabulary.row("mid");
  private static final KnownAttribute ONLY = Vocabulary.row("bundle-only");

  private static final Reason NEEDS_BUNDLE =
      Reason.of(
          "bundle-only",
          "it is offered only within a BUNDLE group, which the answer cannot have for it");
  private static final Reason LEADER_REFUSED =
      Reason.of(
          "bundle-leader",
          "the first stream of its running BUNDLE group is refused, and the group cannot go on"
              + " without it");

  /**
   * One section of an offer of ours that is in use.
   *
   * @param position its place in the offer
   * @param own the local component that fills it
   * @param continued the running stream of our last description that it carries on, or null
   */
  public record Member(int position, MediaStream own, @Nullable MediaStream continued) {}

  /**
   * One BUNDLE group of an offer of ours.
   *
   * @param members its sections, the leader first
   * @param agreed whether both sides have already agreed to it
   */
  public record Group(List<Member> members, boolean agreed) {}

  BundleRule() {}

  /**
   * Returns whether a local component may share a transport. A BUNDLE group with no members stands
   * for all.
   */
  public static boolean allows(Session local, MediaStream own) {
    return own.bundle() >= 0 || local.hasOpenBundle();
  }

  /**
   * Returns whether an offered stream can be accepted into its group. RTP shares a transport only
   * with its RTCP (section 9.3).
   */
  public static boolean joins(MediaStream offered, @Nullable Transport end) {
    return offered.bundle() >= 0
        && end != null
        && !end.isMulticast()
        && (!end.isRtp() || RtcpRule.offersMux(end));
  }

  /** Returns why a stream cannot be accepted outside its group (section 7.3.2), or null. */
  public static @Nullable Reason refusalOutside(
      MediaStream offered, Session offer, @Nullable Session previous) {
    return offered.isBundleOnly()
            || (offered.bundle() >= 0
                && wasBundled(offered, previous)
                && sharesPort(offered, offer))
        ? NEEDS_BUNDLE
        : null;
  }

  /**
   * Returns the accepted streams of each offered group, led by the first that was offered with a
   * port (section 7.3.1).
   *
   * @param joined tells the streams that a local component would take into their group
   * @param refuse is given those that cannot be accepted after all
   */
  public static List<List<MediaStream>> answerGroups(
      Session offer,
      @Nullable Session previous,
      Predicate<MediaStream> joined,
      BiConsumer<MediaStream, Reason> refuse) {
    List<List<MediaStream>> groups = new ArrayList<>(offer.bundles().size());
    for (List<String> mids : offer.bundles()) {
      List<MediaStream> accepted = new ArrayList<>(mids.size());
      MediaStream first = null;
      boolean led = false;
      boolean running = false;
      for (String mid : new LinkedHashSet<>(mids)) {
        MediaStream stream = offer.stream(mid);
        if (stream != null && stream.bundle() == groups.size() && stream.isLive()) {
          first = first == null ? stream : first;
          running |= wasBundled(stream, previous);
          if (joined.test(stream)) {
            accepted.add(led || stream.isBundleOnly() ? accepted.size() : 0, stream);
            led |= !stream.isBundleOnly();
          }
        }
      }
      // Section 7.3.3: once a group runs, the offerer alone picks its leader.
      Reason reason =
          !led
              ? NEEDS_BUNDLE
              : running && accepted.get(0) != first && !wasRefused(first, previous)
                  ? LEADER_REFUSED
                  : null;
      if (reason != null) {
        accepted.forEach(stream -> refuse.accept(stream, reason));
        accepted.clear();
      }
      groups.add(accepted);
    }
    return groups;
  }

  /**
   * Returns the groups of an offer. An agreed one keeps its order, and so its leader, and takes the
   * new streams in (section 7.5). A stream that runs on its own stays so: its numbers cannot
   * change, and may clash with the others'.
   */
  public static List<Group> offerGroups(
      List<Member> sections, Session local, @Nullable Session previous, @Nullable Session remote) {
    Map<Integer, List<Member>> agreed = new TreeMap<>();
    Map<Integer, List<Member>> byLocalGroup = new HashMap<>();
    List<Member> rest = new ArrayList<>();
    for (Member section : sections) {
      MediaStream sent = section.continued();
      if (sent != null && previous != null && isAgreed(sent, previous, remote)) {
        List<Member> members = agreed.computeIfAbsent(sent.bundle(), unused -> new ArrayList<>());
        members.add(section);
        byLocalGroup.putIfAbsent(section.own().bundle(), members);
      } else if (allows(local, section.own())
          && canShare(section.own())
          && (sent == null || (remote == null && sent.bundle() >= 0))) {
        rest.add(section);
      }
    }
    List<Group> groups = new ArrayList<>();
    agreed.forEach(
        (bundle, members) -> {
          sort(
              members,
              Objects.requireNonNull(previous).bundles().get(bundle),
              section -> Objects.requireNonNull(section.continued()));
          groups.add(new Group(members, true));
        });
    Map<Integer, List<Member>> proposed = new TreeMap<>();
    for (Member section : rest) {
      List<Member> running = byLocalGroup.get(section.own().bundle());
      if (running == null && section.own().bundle() >= 0) {
        admit(
            section, proposed.computeIfAbsent(section.own().bundle(), unused -> new ArrayList<>()));
      } else if (running != null && section.continued() == null) {
        admit(section, running);
      }
    }
    proposed.forEach(
        (bundle, members) -> {
          sort(members, local.bundles().get(bundle), Member::own);
          groups.add(new Group(members, false));
        });
    return groups;
  }

  private static void admit(Member section, List<Member> group) {
    Transport rtp =
        group.stream()
            .map(member -> member.own().transport())
            .filter(end -> end != null && end.isRtp())
            .findFirst()
            .orElse(null);
    if (haveOneProfile(rtp, section.own().transport())) {
      group.add(section);
    }
  }

  /** Returns whether two ends keep the rule that a group's RTP has one profile (section 9.1). */
  public static boolean haveOneProfile(@Nullable Transport one, @Nullable Transport other) {
    return one == null
        || other == null
        || !one.isRtp()
        || !other.isRtp()
        || one.protocol().equalsIgnoreCase(other.protocol());
  }

  /** Reports what the groups of a received answer do wrong. */
  public static void checkSession(Session offer, Session answer, Violations violations) {
    String line = "a=group";
    Set<String> seen = new HashSet<>();
    Set<Integer> answeredGroups = new HashSet<>();
    for (List<String> mids : answer.bundles()) {
      MediaStream first = mids.isEmpty() ? null : offer.stream(mids.get(0));
      boolean sound = true;
      for (String mid : new LinkedHashSet<>(mids)) {
        MediaStream offered = offer.stream(mid);
        MediaStream answered = answer.stream(mid);
        String subject = "the answer bundles mid " + Printable.quote(mid);
        if (!seen.add(mid)) {
          violations.error(
              "bundle-mismatch", line, subject + " in two groups (RFC 9143 section 6)");
        } else if (offered == null
            || offered.bundle() < 0
            || (first != null && first.bundle() >= 0 && first.bundle() != offered.bundle())) {
          violations.error(
              "bundle-mismatch",
              line,
              subject + ", which the offer does not have in that group (RFC 9143 section 7.3)");
        } else if (answered == null || !answered.isLive()) {
          // Browsers let a refused stream stay in the group, unless it leads.
          report(
              offered == first,
              violations,
              subject + ", but does not accept that stream (RFC 9143 section 7.3.3)");
        } else {
          continue;
        }
        sound = false;
      }
      if (sound && first != null) {
        checkLeader(offer, first, mids, violations);
        if (!answeredGroups.add(first.bundle())) {
          violations.error(
              "bundle-mismatch",
              line,
              "the answer splits one offered BUNDLE group into two (RFC 9143 section 7.3)");
        }
      }
    }
  }

  private static void report(boolean leads, Violations violations, String message) {
    if (leads) {
      violations.brokenInWebRtc("bundle-mismatch", "a=group", message);
    } else {
      violations.broken("bundle-mismatch", "a=group", message);
    }
  }

  private static void checkLeader(
      Session offer, MediaStream first, List<String> mids, Violations violations) {
    Set<String> accepted = new HashSet<>(mids);
    MediaStream due =
        offer.bundles().get(first.bundle()).stream()
            .filter(accepted::contains)
            .map(offer::stream)
            .filter(stream -> stream != null && !stream.isBundleOnly())
            .findFirst()
            .orElse(null);
    if (first.isBundleOnly()) {
      violations.error(
          "bundle-mismatch",
          "a=group",
          "the answer's BUNDLE group is led by a bundle-only stream, which has no port (RFC 9143"
              + " section 7.3.1)");
    } else if (due != null && due.position() != first.position()) {
      violations.broken(
          "bundle-mismatch",
          "a=group",
          "the answer's BUNDLE group must begin with mid "
              + Printable.quote(String.valueOf(due.mid()))
              + ", the first of the offer's that it accepts (RFC 9143 section 7.3.1)");
    }
  }

  /** Returns what tells one receiving socket from another, or null if the end names none. */
  public static @Nullable String socket(Transport end) {
    boolean named =
        end.port() > 0
            && end.port() != Ports.DISCARD
            && !end.isMulticast()
            && !IpAddress.isUnspecified(end.address())
            && !end.has(MessagingRule.PATH);
    return named
        ? (Protocols.usesTcp(end.protocol()) ? "TCP " : "UDP ") + end.address() + " " + end.port()
        : null;
  }

  @Override
  public List<KnownAttribute> governs() {
    return List.of(ONLY);
  }

  @Override
  public boolean needsAttribute() {
    return false;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    LineEdits.remove(lines, ONLY);
    Transport carrier = own.carrier();
    if (own.bundling() == Bundling.BUNDLE_ONLY) {
      AddressRule.move(lines, own.local().portFeature(0), carrier.addresses());
      lines.add(LineEdits.flag(ONLY));
    }
    // Section 7.1.3 leaves these to the leader, but some clients want them in every section.
    for (KnownAttribute row :
        own.local() == carrier ? List.<KnownAttribute>of() : Vocabulary.all()) {
      if (row.is(Trait.BUNDLE_TRANSPORT) && (carrier.has(row) || own.local().has(row))) {
        LineEdits.replace(lines, row.element(), carrier.all(row));
      }
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    // A section of an answer is never bundle-only (section 7.3).
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport answered = received.answered();
    Transport carrier = received.carrier();
    if (received.carries()) {
      return;
    }
    if (answered.port() > 0
        && answered.port() != carrier.port()
        && answered.port() != Ports.DISCARD
        && !carrier.has(IceRule.UFRAG)) {
      violations.broken(
          "bundle-mismatch",
          "m=",
          "its port is not that of its BUNDLE group, to which all media goes (RFC 9143 section"
              + " 7.3)");
    }
    for (KnownAttribute row :
        List.of(ConnectionRule.SETUP, DtlsRule.FINGERPRINT, SdesRule.CRYPTO, IceRule.UFRAG)) {
      if (answered.own().has(row)
          && carrier.has(row)
          && !answered.all(row).equals(carrier.all(row))) {
        violations.broken(
            "bundle-mismatch",
            row.line(),
            "its "
                + row.line()
                + " is not that of the first stream of its BUNDLE group, which alone counts (RFC"
                + " 9143 section 7.1.3)");
      }
    }
  }

  private static boolean canShare(MediaStream own) {
    Transport end = own.transport();
    return end != null && !end.isMulticast();
  }

  /**
   * Returns the stream that had an offered one's place and mid in our last description, or null.
   */
  private static @Nullable MediaStream sentFor(MediaStream offered, @Nullable Session previous) {
    MediaStream sent = previous == null ? null : previous.stream(offered.position());
    return sent != null && Objects.equals(sent.mid(), offered.mid()) ? sent : null;
  }

  private static boolean wasBundled(MediaStream offered, @Nullable Session previous) {
    MediaStream sent = sentFor(offered, previous);
    return sent != null && sent.isLive() && sent.bundle() >= 0;
  }

  /** An offer that is sent again, as a session refresh is, still has the stream that we refused. */
  private static boolean wasRefused(@Nullable MediaStream offered, @Nullable Session previous) {
    MediaStream sent = offered == null ? null : sentFor(offered, previous);
    return sent != null && !sent.isLive();
  }

  private static boolean sharesPort(MediaStream stream, Session session) {
    Transport own = stream.transport();
    Transport first = session.tagged(stream).transport();
    return own != null && first != null && own != first && own.port() == first.port();
  }

  /**
   * With only our own last description to go by, a shared port tells that it followed an agreement.
   */
  private static boolean isAgreed(MediaStream sent, Session previous, @Nullable Session remote) {
    if (sent.bundle() < 0) {
      return false;
    }
    if (remote != null) {
      MediaStream other = remote.stream(sent.position());
      return other != null && other.bundle() >= 0;
    }
    List<String> mids = previous.bundles().get(sent.bundle());
    MediaStream member =
        previous.tagged(sent) != sent || mids.size() < 2
            ? sent
            : Objects.requireNonNullElse(previous.stream(mids.get(1)), sent);
    Transport end = member.transport();
    return previous.tagged(member) == member
        || sharesPort(member, previous)
        || member.isBundleOnly()
        || (end != null && end.isPlaceholder());
  }

  private static void sort(
      List<Member> members, List<String> mids, Function<Member, MediaStream> stream) {
    Map<String, Integer> ranks = new HashMap<>();
    mids.forEach(mid -> ranks.putIfAbsent(mid, ranks.size()));
    members.sort(
        Comparator.comparingInt(section -> ranks.getOrDefault(stream.apply(section).mid(), 0)));
  }
}
