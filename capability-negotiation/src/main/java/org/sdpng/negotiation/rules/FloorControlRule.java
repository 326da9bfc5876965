package org.sdpng.negotiation.rules;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.text.Words;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * BFCP: one side is the client and the other the server, which alone names the conference and its
 * floors (RFC 8856 sections 5 and 10).
 */
final class FloorControlRule implements Rule {
  private static final KnownAttribute ROLES = Vocabulary.row("floorctrl");
  private static final KnownAttribute VERSIONS = Vocabulary.row("bfcpver");
  private static final KnownAttribute CONFERENCE = Vocabulary.row("confid");
  private static final KnownAttribute USER = Vocabulary.row("userid");
  private static final KnownAttribute FLOOR = Vocabulary.row("floorid");

  private static final String CLIENT = "c-only";
  private static final String SERVER = "s-only";

  @Override
  public List<KnownAttribute> governs() {
    return List.of(ROLES, VERSIONS, CONFERENCE, USER, FLOOR);
  }

  @Override
  public @Nullable Reason refusal(Transport offered, Transport local) {
    if (!isFloorControl(offered)) {
      return null;
    }
    if (role(offered, local) == null) {
      return Refusals.disjoint("no-common-role", ROLES, roles(offered, CLIENT), localRoles(local));
    }
    return Collections.disjoint(versions(offered), versions(local))
        ? Refusals.disjoint("no-common-value", VERSIONS, versions(offered), versions(local))
        : null;
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    if (isFloorControl(own.local())) {
      // The two roles are written apart, since c-s is obsolete.
      LineEdits.replace(
          lines, ROLES.element(), List.of(LineEdits.list(ROLES, localRoles(own.local()))));
      LineEdits.replace(
          lines, VERSIONS.element(), List.of(LineEdits.list(VERSIONS, versions(own.local()))));
      LineEdits.change(lines, FLOOR, floor -> withoutRefusedStreams(floor, own));
    }
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    Transport offered = exchange.offered();
    Transport local = exchange.local();
    String role = isFloorControl(offered) ? role(offered, local) : null;
    if (role == null) {
      return;
    }
    if (offered.has(ROLES)) {
      lines.add(LineEdits.list(ROLES, List.of(role)));
    }
    if (role.equals(SERVER)) {
      lines.addAll(local.all(CONFERENCE));
      lines.addAll(local.all(USER));
      local.all(FLOOR).forEach(floor -> lines.add(withoutRefusedStreams(floor, exchange.own())));
      if (!local.has(CONFERENCE) || !local.has(USER) || !local.has(FLOOR)) {
        exchange
            .own()
            .warnings()
            .warn(
                "incomplete-local",
                "a floor control server needs confid, userid and floorid in the local description"
                    + " (RFC 8856 section 10.2)");
      }
    }
    lines.add(
        LineEdits.list(
            VERSIONS,
            versions(local).stream().filter(new HashSet<>(versions(offered))::contains).toList()));
  }

  @Override
  public void check(Received received, Violations violations) {
    Transport offered = received.offered();
    Transport answered = received.answered();
    if (!isFloorControl(offered)) {
      return;
    }
    List<String> taken = roles(answered, SERVER);
    if (taken.stream().noneMatch(role -> roles(offered, CLIENT).contains(opposite(role)))) {
      violations.error(
          "floor-control-mismatch",
          ROLES.line(),
          "both sides are the floor control "
              + (taken.contains(SERVER) ? "server" : "client")
              + " (RFC 8856 section 5.1)");
    } else if (taken.size() > 1 || (offered.has(ROLES) && !answered.has(ROLES))) {
      violations.broken(
          "floor-control-mismatch",
          ROLES.line(),
          "an answer takes exactly one floor control role (RFC 8856 section 5.1)");
    }
    if (Collections.disjoint(versions(offered), versions(answered)) && answered.has(VERSIONS)) {
      violations.error(
          "floor-control-mismatch",
          VERSIONS.line(),
          "the answer has none of the offer's BFCP versions (RFC 8856 section 10.2)");
    }
  }

  private static Feature withoutRefusedStreams(Feature floor, OwnSection own) {
    List<String> labels = Words.split(floor.attributes().getOrDefault("labels", ""));
    labels.removeIf(own.renaming()::isGone);
    return labels.isEmpty()
        ? Feature.of(FLOOR.element(), floor.value())
        : floor.withAttribute("labels", String.join(" ", labels));
  }

  private static boolean isFloorControl(Transport end) {
    return end.protocol().toUpperCase(Locale.ROOT).endsWith("BFCP");
  }

  private static @Nullable String role(Transport offered, Transport local) {
    return localRoles(local).stream()
        .filter(role -> roles(offered, CLIENT).contains(opposite(role)))
        .findFirst()
        .orElse(null);
  }

  private static List<String> localRoles(Transport local) {
    return roles(local, local.has(CONFERENCE) ? SERVER : CLIENT);
  }

  /** Without the attribute, the offerer is the client and the answerer the server. */
  private static List<String> roles(Transport end, String otherwise) {
    List<String> roles =
        end.words(ROLES, "list").stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .flatMap(word -> word.equals("c-s") ? Stream.of(CLIENT, SERVER) : Stream.of(word))
            .filter(word -> word.equals(CLIENT) || word.equals(SERVER))
            .distinct()
            .toList();
    return roles.isEmpty() ? List.of(otherwise) : roles;
  }

  private static String opposite(String role) {
    return role.equals(CLIENT) ? SERVER : CLIENT;
  }

  /** Section 5.5: without the attribute, version 1 over a reliable transport and 2 over another. */
  private static List<String> versions(Transport end) {
    return end.has(VERSIONS)
        ? end.words(VERSIONS, "list")
        : List.of(Protocols.usesTcp(end.protocol()) ? "1" : "2");
  }
}
