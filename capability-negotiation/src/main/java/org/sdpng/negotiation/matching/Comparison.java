package org.sdpng.negotiation.matching;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.vocabulary.Elements;

/**
 * How one party stands to another's choice. Made only when someone asks why.
 *
 * @param nearest the party's choice that meets it or comes nearest, or null if it has none at all
 * @param conflict the first thing that keeps the two apart, or null if they meet
 */
public record Comparison(@Nullable Choice nearest, @Nullable Conflict conflict) {
  private static final int FUNDAMENTAL_WEIGHT = 1000;

  /** Compares a choice with all of a party's. */
  public static Comparison of(Choice choice, ChoiceIndex party, Matcher matcher) {
    for (Choice candidate : party.candidates(choice)) {
      if (matcher.first(choice, candidate) != null) {
        return new Comparison(candidate, null);
      }
    }
    Comparison best = absent(choice);
    long lightest = Long.MAX_VALUE;
    for (Choice candidate : party.similar(choice)) {
      List<Conflict> conflicts = matcher.conflicts(choice, candidate);
      long weight =
          conflicts.stream()
              .mapToLong(
                  conflict -> conflict.kind() == Conflict.Kind.FUNDAMENTAL ? FUNDAMENTAL_WEIGHT : 1)
              .sum();
      if (weight > 0 && weight < lightest) {
        lightest = weight;
        best = new Comparison(candidate, conflicts.get(0));
      }
    }
    return best;
  }

  /** Returns how a party stands to a choice if it has nothing like it. */
  public static Comparison absent(Choice choice) {
    return new Comparison(
        null, new Conflict("elements", Labels.elements(choice), null, Conflict.Kind.FUNDAMENTAL));
  }

  /** Returns why a choice can meet nothing at all, or null if it can. */
  public static @Nullable Reason flaw(Choice choice) {
    if (choice.isUnnamed()) {
      return Reason.of(
          "unknown-payload-type",
          "nothing says what payload type " + choice.payloadType() + " is; it needs an rtpmap");
    }
    if (choice.isOrphan()) {
      return Reason.of(
          "nothing-to-protect",
          "it protects payload type "
              + Labels.shorten(String.join("/", choice.codec().references()))
              + ", which the stream does not have");
    }
    return null;
  }

  /** Returns the reason that a feature has no value that suits the parties. */
  public static Reason noCommonValue(String feature, List<Reason.PartyValue> values) {
    StringJoiner message = new StringJoiner(", ", feature + ": ", "");
    for (Reason.PartyValue value : values) {
      message.add(
          value.party()
              + (value.value() == null
                  ? " does not state it"
                  : " has " + Labels.shorten(value.value())));
    }
    return new Reason("no-common-value", Labels.shorten(message.toString(), 400), feature, values);
  }

  /** Returns whether a format was refused for its transport's protocol or network. */
  public static boolean isAboutTransport(@Nullable Reason reason) {
    return reason != null
        && reason.feature() != null
        && List.of("profile", "protocol", "network").contains(reason.feature());
  }

  /**
   * Returns why a component was refused: for its transport, if that is all that kept some format
   * out.
   */
  public static @Nullable Reason sharpened(@Nullable Reason refusal, List<Explanation.Row> rows) {
    for (Explanation.Row row :
        refusal != null && refusal.code().equals("no-common-format")
            ? rows
            : List.<Explanation.Row>of()) {
      if (isAboutTransport(row.reason())) {
        return row.reason();
      }
    }
    return refusal;
  }

  /** Returns the party's cell in a table. */
  public Explanation.Cell cell() {
    if (conflict == null) {
      return new Explanation.Cell(
          Explanation.Support.YES, nearest == null ? "" : Labels.details(nearest));
    }
    if (conflict.kind() != Conflict.Kind.VALUE) {
      return new Explanation.Cell(Explanation.Support.NO, "");
    }
    return new Explanation.Cell(
        Explanation.Support.DIFFERS, Labels.assignment(conflict.feature(), conflict.second()));
  }

  /** Returns why the party refuses the owner's choice, or null if it does not. */
  public @Nullable Reason reason(Choice choice, String owner, String party) {
    if (conflict == null) {
      return null;
    }
    if (conflict.kind() != Conflict.Kind.VALUE) {
      String lacking = lacking(choice, conflict);
      List<Reason.PartyValue> values =
          List.of(
              new Reason.PartyValue(owner, conflict.first()), new Reason.PartyValue(party, null));
      return new Reason("not-supported", party + " has no " + lacking, conflict.feature(), values);
    }
    return noCommonValue(
        conflict.feature(),
        List.of(
            new Reason.PartyValue(owner, conflict.first()),
            new Reason.PartyValue(party, conflict.second())));
  }

  /** A party may have the format, and lack only its transport or the elements beside it. */
  private String lacking(Choice choice, Conflict lack) {
    String name = Labels.name(choice);
    Capability transport = choice.transport();
    if (lack.kind() == Conflict.Kind.PROTECTION) {
      return name + " for " + lack.first();
    } else if (!lack.feature().equals("elements") || choice.format() == null) {
      return name;
    } else if (transport != null && Elements.display(transport.element()).equals(lack.first())) {
      return "transport for " + Labels.protocol(transport);
    }
    return nearest != null && !nearest.isOrphan() && Labels.name(nearest).equals(name)
        ? name + " as " + lack.first() + ", only as " + lack.second()
        : name;
  }
}
