package org.sdpng.calls.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * What pairing needs of a SIP message.
 *
 * @param method the method in CSeq, which a response shares with its request
 * @param status the status code, or 0 in a request
 * @param sequence the number in CSeq
 * @param branches what tells each Via from the others, topmost first
 * @param from the user and host in From, without a password or parameters
 * @param reliable whether it has an RSeq (RFC 3262)
 * @param acknowledged the CSeq number of the INVITE that an ACK or a PRACK is for
 * @param warning the text of a Warning field, or ""
 */
public record SipHead(
    String callId,
    String method,
    int status,
    long sequence,
    List<String> branches,
    String from,
    String fromTag,
    String to,
    String toTag,
    boolean reliable,
    long acknowledged,
    String warning) {
  /** Returns the head, or null if the fields lack what ties a message to its call. */
  public static @Nullable SipHead of(StartLine start, HeaderFields fields) {
    List<String> sequence = Words.split(fields.get("cseq"));
    String callId = Words.first(fields.get("call-id"));
    if (!start.isSip() || callId.isEmpty() || (sequence.size() < 2 && start.status() > 0)) {
      return null;
    }
    List<String> branches = new ArrayList<>(2);
    for (String via : fields.get("via").split(",")) {
      String branch = Words.first(HeaderFields.parameter(via, "branch"));
      branches.add(branch.isEmpty() ? via.split(";", 2)[0].strip() : branch);
    }
    List<String> rack = Words.split(fields.get("rack"));
    long number = fields.number("cseq");
    String warning = fields.get("warning");
    return new SipHead(
        text(callId),
        (sequence.size() < 2 ? start.words() : sequence.get(1)).toUpperCase(Locale.ROOT),
        start.status(),
        number,
        branches.isEmpty() ? List.of("") : List.copyOf(branches),
        party(fields.get("from")),
        tag(fields.get("from")),
        party(fields.get("to")),
        tag(fields.get("to")),
        fields.number("rseq") >= 0,
        rack.size() > 1 && rack.get(1).matches("\\d{1,18}") ? Long.parseLong(rack.get(1)) : number,
        text(warning.substring(warning.indexOf('"') + 1).replace("\"", "")));
  }

  /** Decodes text that has one character for each byte of UTF-8. */
  public static String text(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  public boolean isRequest() {
    return status == 0;
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  /** Returns the tag of the party that sent the message. */
  public String senderTag() {
    return isRequest() ? fromTag : toTag;
  }

  /** Returns a name for the dialog that is the same in both directions. */
  public String dialog() {
    return fromTag.compareTo(toTag) < 0 ? fromTag + " " + toTag : toTag + " " + fromTag;
  }

  /** Returns a name for the request that is the same on every hop. */
  public String transaction() {
    return fromTag + " " + sequence + " " + method;
  }

  private static String tag(String value) {
    return Words.first(HeaderFields.parameter(value.substring(value.lastIndexOf('>') + 1), "tag"));
  }

  private static String party(String value) {
    String uri = value.substring(value.lastIndexOf('<') + 1).split(">", 2)[0];
    uri = uri.substring(uri.indexOf(':') + 1);
    int at = uri.lastIndexOf('@');
    String host = uri.substring(at + 1).split("[;? ]", 2)[0];
    return text(at < 0 ? host : uri.substring(0, at).split("[:;]", 2)[0] + "@" + host);
  }
}
