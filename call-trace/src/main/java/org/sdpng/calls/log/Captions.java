package org.sdpng.calls.log;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.Label;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.SipHead;
import org.sdpng.calls.message.TransportAddress;

/**
 * Reads what a log says around a description or a message: whose it is, what it is, and where it
 * went.
 */
final class Captions {
  private static final int LONGEST = 400;
  private static final int NEAR = 3;

  private static final Pattern OFFER =
      Pattern.compile("(?:(?i)(?<![a-z])offer|Offer)(?![a-z]|To[RS])");
  private static final Pattern ANSWER =
      Pattern.compile("(?:(?i)(?<![a-z])(?:pr)?answer|Answer)(?![a-z]|\\(\")");
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?:(?i)(?<![a-z])(?:local|send|sending|sent|request|create(?=offer|answer))|Local)(?![a-z])");
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:(?i)(?<![a-z])(?:remote|receive|received|recv|response(?! dump))|Remote)(?![a-z])");
  private static final Pattern DRAFT = Pattern.compile("(?i)create(?:offer|answer)");
  private static final Pattern KIND =
      Pattern.compile("(?:type|command)\\W{1,5}+(?:pr)?(offer|answer)");

  /**
   * A Call-ID in brackets, as rtpengine writes it, or the UUID of a channel, as FreeSWITCH does.
   */
  private static final Pattern GROUP =
      Pattern.compile(
          " \\[((?=[^\\]\\s]*?[A-Za-z])(?=[^\\]\\s]*?\\d)[^\\]\\s]{4,200}+)\\]:"
              + " |^(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}) ");

  private static final String ADDRESS =
      "(\\[?\\d{1,3}+(?:\\.\\d{1,3}+){3}\\]?|\\[[\\p{XDigit}:.]{2,45}+\\]|\\p{XDigit}{0,4}+(?::\\p{XDigit}{0,4}+){2,8}+)(?:[:.](\\d{1,5}+))?";
  private static final Pattern ARROW =
      Pattern.compile(
          "(?<![\\w:.])" + ADDRESS + "(?: ++(?:-{0,2}>|\u00E2\u0086\u0092) ++|, Dst: )" + ADDRESS);
  private static final Pattern PORTS =
      Pattern.compile("Src Port: (\\d{1,5}+), Dst Port: (\\d{1,5}+)");
  private static final Pattern ONE_END =
      Pattern.compile("(?<![\\w-])(from|to) \\[?(?:[A-Za-z]{2,4}+[:/ ]{1,3}+)?" + ADDRESS);

  private Captions() {}

  /**
   * Returns what is said of a bare description.
   *
   * @param before what stands before it, the nearest first
   * @param around the names and kinds of the JSON that holds it, the nearest first
   */
  static Label label(
      List<String> before, List<String> around, String group, DescriptionLines lines) {
    List<String> texts = new ArrayList<>();
    before.stream()
        .limit(NEAR + 1)
        .forEach(text -> texts.add(text.substring(Math.max(0, text.length() - LONGEST))));
    texts.addAll(Math.min(1, texts.size()), around);
    Matcher after = KIND.matcher(lines.trailer().split("\\{", 2)[0]);
    if (after.find()) {
      texts.add(lines.trailerIsOnLastLine() ? 0 : texts.size(), after.group(1));
    }
    Label.Role role = Label.Role.UNKNOWN;
    Label.Side side = Label.Side.UNKNOWN;
    boolean draft = false;
    for (String text : texts) {
      if (role == Label.Role.UNKNOWN) {
        role = either(OFFER, ANSWER, text, Label.Role.OFFER, Label.Role.ANSWER, role);
      }
      if (side == Label.Side.UNKNOWN) {
        side = either(LOCAL, REMOTE, text, Label.Side.LOCAL, Label.Side.REMOTE, side);
        draft = DRAFT.matcher(text).find();
      }
      // The lines above a caption are about something else.
      if (around.isEmpty()
          && (side != Label.Side.UNKNOWN
              || (role != Label.Role.UNKNOWN && text.length() > LONGEST / 8))) {
        break;
      }
    }
    Matcher named = GROUP.matcher(before.isEmpty() ? "" : before.get(0));
    String name =
        group.isEmpty() && named.find() ? named.group(named.start(1) >= 0 ? 1 : 2) : group;
    return new Label(role, side, draft, SipHead.text(name));
  }

  /**
   * Returns the ends of a message.
   *
   * @param before what stands before it, the nearest first
   */
  static Route route(List<String> before) {
    int sourcePort = 0;
    int port = 0;
    for (int i = 0; i < before.size(); i++) {
      String text = before.get(i).substring(0, Math.min(LONGEST, before.get(i).length()));
      Matcher ports = PORTS.matcher(text);
      if (ports.find()) {
        sourcePort = Integer.parseInt(ports.group(1));
        port = Integer.parseInt(ports.group(2));
      }
      Matcher arrow =
          i <= NEAR + 1 || text.contains(", Dst: ") || text.contains(" > ")
              ? ARROW.matcher(text)
              : null;
      if (arrow != null && arrow.find() && address(arrow, 1, sourcePort) != null) {
        return new Route(address(arrow, 1, sourcePort), address(arrow, 3, port));
      }
      Route route = i <= NEAR ? ends(text) : Route.UNKNOWN;
      if (!route.equals(Route.UNKNOWN)) {
        return route;
      }
    }
    return Route.UNKNOWN;
  }

  private static Route ends(String text) {
    Route route = Route.UNKNOWN;
    for (Matcher end = ONE_END.matcher(text); end.find(); ) {
      TransportAddress address = address(end, 2, 0);
      route =
          end.group(1).equals("from")
              ? new Route(address, route.destination())
              : new Route(route.source(), address);
    }
    return route;
  }

  private static @Nullable TransportAddress address(Matcher found, int group, int otherwise) {
    String host = found.group(group);
    if (found.start(group + 1) >= 0) {
      return TransportAddress.of(host, Integer.parseInt(found.group(group + 1)));
    }
    // Some programs write an IPv6 address and its port with only a colon between, which cannot be
    // told apart.
    return otherwise == 0 && host.contains(":") && !host.startsWith("[")
        ? null
        : TransportAddress.of(host, otherwise);
  }

  private static <T> T either(
      Pattern one, Pattern other, String text, T ifOne, T ifOther, T otherwise) {
    boolean first = one.matcher(text).find();
    return first == other.matcher(text).find() ? otherwise : first ? ifOne : ifOther;
  }
}
