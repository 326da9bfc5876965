package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.lib.ResourceResolver;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Printable;

/** Decides what one stylesheet may read, and opens it. */
final class Sandbox implements ResourceResolver {
  private final String step;
  private final @Nullable Path folder;
  private final Set<Access> access;

  /** The stylesheets as they were first read, so that compiling again gives the same step. */
  private final Map<String, Content> stylesheets = new ConcurrentHashMap<>();

  private record Content(byte[] bytes, String systemId) {}

  /** The folder is a real path, or null for a shipped step. */
  Sandbox(String step, @Nullable Path folder, Set<Access> access) {
    this.step = step;
    this.folder = folder;
    this.access = access;
  }

  /** Returns whether the step is one that ships. */
  boolean isShipped() {
    return folder == null;
  }

  static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof CharacterCodingException
        ? "it is not UTF-8"
        : String.valueOf(e.getMessage());
  }

  static XPathException denied(String what, Access needed) {
    return new Denial(
        what
            + " is not allowed; allow it with --allow "
            + needed.name().toLowerCase(Locale.ROOT)
            + ", or with Access."
            + needed);
  }

  /** Never returns null, which would leave the decision to Saxon. */
  @Override
  public Source resolve(ResourceRequest request) throws XPathException {
    String address = String.valueOf(request.uri).replaceFirst("#.*", "");
    Content content = stylesheets.get(address);
    if (content == null) {
      content = read(address);
      if (ResourceRequest.XSLT_NATURE.equals(request.nature)) {
        stylesheets.put(address, content);
      }
    }
    return new StreamSource(new ByteArrayInputStream(content.bytes()), content.systemId());
  }

  /** Returns whether a stylesheet has a text in quotes or braces, as it would have a namespace. */
  boolean mentions(String text) {
    return stylesheets.values().stream()
        .map(content -> new String(content.bytes(), UTF_8).replace("&amp;", "&"))
        .anyMatch(
            source ->
                source.contains('"' + text + '"')
                    || source.contains("'" + text + "'")
                    || source.contains("{" + text + "}"));
  }

  private Content read(String address) throws XPathException {
    try {
      URI uri = new URI(address);
      return switch (String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT)) {
        case "sdpng" -> shipped(address);
        case "file" -> file(Path.of(uri));
        case "http", "https" -> remote(uri);
        default -> throw new Denial("only files and http URLs can be read");
      };
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new Denial(Printable.quote(address) + " names no local file");
    } catch (IOException e) {
      throw new XPathException("cannot read " + address + ": " + cause(e));
    }
  }

  private Content file(Path path) throws IOException, XPathException {
    boolean exists = Files.exists(path);
    // The real path, so that a symbolic link cannot lead out of the folder.
    Path real = exists ? path.toRealPath() : path.normalize();
    if (!access.contains(Access.FILES) && (folder == null || !real.startsWith(folder))) {
      throw denied("reading " + path + ", outside the stylesheet's folder,", Access.FILES);
    }
    String name = String.valueOf(path.getFileName());
    if (!exists && Stylesheets.read(name) != null) {
      return shipped(Stylesheets.BASE + name);
    }
    return new Content(Files.readAllBytes(real), path.toUri().toString());
  }

  private Content remote(URI uri) throws IOException, XPathException {
    if (!access.contains(Access.NETWORK)) {
      throw denied("reading from the host " + uri.getHost(), Access.NETWORK);
    }
    try (InputStream in = uri.toURL().openStream()) {
      return new Content(in.readAllBytes(), uri.toString());
    }
  }

  private Content shipped(String address) throws XPathException {
    String name = address.replaceFirst("^[^:]*:/*", "");
    byte[] content = isShipped() ? Stylesheets.readFor(step, name) : Stylesheets.read(name);
    if (content == null) {
      throw new XPathException("no shipped stylesheet is named " + Printable.quote(name));
    }
    return new Content(content, Stylesheets.BASE + name);
  }

  /** A refusal. It is told by its class, because Saxon replaces error codes on the way up. */
  static final class Denial extends XPathException {
    private static final long serialVersionUID = 1L;

    Denial(String message) {
      super(message);
    }
  }
}
