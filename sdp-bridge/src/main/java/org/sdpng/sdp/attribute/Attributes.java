package org.sdpng.sdp.attribute;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Vocabulary;

/** The attributes that have a Java type. Constants only, so thread-safe. */
public final class Attributes {
  /** The encoding of a payload type. */
  public static final AttributeType<RtpMap> RTPMAP = of("rtpmap", RtpMap.class);

  /** The parameters of a format. */
  public static final AttributeType<Fmtp> FMTP = of("fmtp", Fmtp.class);

  /** The session's category; obsolete since RFC 8866. */
  public static final AttributeType<String> CAT = of("cat", String.class);

  /** The session's keywords; obsolete since RFC 8866. */
  public static final AttributeType<String> KEYWDS = of("keywds", String.class);

  /** The program that wrote the description. */
  public static final AttributeType<String> TOOL = of("tool", String.class);

  /** The conference type, such as {@code broadcast}. */
  public static final AttributeType<String> TYPE = of("type", String.class);

  /** The character set of the {@code s=} and {@code i=} lines. */
  public static final AttributeType<String> CHARSET = of("charset", String.class);

  /** A language of the description. */
  public static final AttributeType<String> SDPLANG = of("sdplang", String.class);

  /** A language of the media. */
  public static final AttributeType<String> LANG = of("lang", String.class);

  /** Milliseconds of media in a packet. */
  public static final AttributeType<BigDecimal> PTIME = of("ptime", BigDecimal.class);

  /** The most milliseconds of media in a packet. */
  public static final AttributeType<BigDecimal> MAXPTIME = of("maxptime", BigDecimal.class);

  /** The fewest milliseconds of media in a packet. */
  public static final AttributeType<BigDecimal> MINPTIME = of("minptime", BigDecimal.class);

  /** The most video frames a second. */
  public static final AttributeType<BigDecimal> FRAMERATE = of("framerate", BigDecimal.class);

  /** The encoding quality, from 0 to 10. */
  public static final AttributeType<Integer> QUALITY = of("quality", Integer.class);

  /** {@code portrait}, {@code landscape} or {@code seascape}. */
  public static final AttributeType<String> ORIENT = of("orient", String.class);

  /** The stream's identifier (RFC 5888). */
  public static final AttributeType<String> MID = of("mid", String.class);

  /** The stream's label (RFC 4574). */
  public static final AttributeType<String> LABEL = of("label", String.class);

  /** What the stream shows, such as {@code slides} (RFC 4796). */
  public static final AttributeType<String> CONTENT = of("content", String.class);

  /** A group of streams. */
  public static final AttributeType<Group> GROUP = of("group", Group.class);

  /** The stream is used only within its bundle (RFC 9143). */
  public static final AttributeType<Boolean> BUNDLE_ONLY = of("bundle-only", Boolean.class);

  /** The media stream and track. */
  public static final AttributeType<Msid> MSID = of("msid", Msid.class);

  /** The media streams of the session. */
  public static final AttributeType<MsidSemantic> MSID_SEMANTIC =
      of("msid-semantic", MsidSemantic.class);

  /** Where RTCP is received. */
  public static final AttributeType<Rtcp> RTCP = of("rtcp", Rtcp.class);

  /** RTCP may share the RTP port (RFC 5761). */
  public static final AttributeType<Boolean> RTCP_MUX = of("rtcp-mux", Boolean.class);

  /** RTCP must share the RTP port (RFC 8858). */
  public static final AttributeType<Boolean> RTCP_MUX_ONLY = of("rtcp-mux-only", Boolean.class);

  /** Reduced-size RTCP is allowed (RFC 5506). */
  public static final AttributeType<Boolean> RTCP_RSIZE = of("rtcp-rsize", Boolean.class);

  /** A kind of RTCP feedback. */
  public static final AttributeType<RtcpFeedback> RTCP_FB = of("rtcp-fb", RtcpFeedback.class);

  /** The extended reports (RFC 3611). */
  public static final AttributeType<List<String>> RTCP_XR = words("rtcp-xr");

  /** An RTP header extension. */
  public static final AttributeType<ExtMap> EXTMAP = of("extmap", ExtMap.class);

  /** One-byte and two-byte header extensions may be mixed (RFC 8285). */
  public static final AttributeType<Boolean> EXTMAP_ALLOW_MIXED =
      of("extmap-allow-mixed", Boolean.class);

  /** An attribute of an RTP source. */
  public static final AttributeType<Ssrc> SSRC = of("ssrc", Ssrc.class);

  /** A group of RTP sources. */
  public static final AttributeType<SsrcGroup> SSRC_GROUP = of("ssrc-group", SsrcGroup.class);

  /** The restrictions of one RTP stream. */
  public static final AttributeType<Rid> RID = of("rid", Rid.class);

  /** The simulcast streams. */
  public static final AttributeType<Simulcast> SIMULCAST = of("simulcast", Simulcast.class);

  /** The image sizes of a format. */
  public static final AttributeType<ImageAttr> IMAGEATTR = of("imageattr", ImageAttr.class);

  /** An ICE candidate. */
  public static final AttributeType<Candidate> CANDIDATE = of("candidate", Candidate.class);

  /** The component, address and port of each chosen remote candidate, as words. */
  public static final AttributeType<List<String>> REMOTE_CANDIDATES = words("remote-candidates");

  /** No more candidates will come (RFC 8840). */
  public static final AttributeType<Boolean> END_OF_CANDIDATES =
      of("end-of-candidates", Boolean.class);

  /** The ICE user name fragment. */
  public static final AttributeType<String> ICE_UFRAG = of("ice-ufrag", String.class);

  /** The ICE password. */
  public static final AttributeType<String> ICE_PWD = of("ice-pwd", String.class);

  /** Milliseconds between connectivity checks. */
  public static final AttributeType<Long> ICE_PACING = of("ice-pacing", Long.class);

  /** The ICE extensions, such as {@code trickle}. */
  public static final AttributeType<List<String>> ICE_OPTIONS = words("ice-options");

  /** The party is a lite ICE agent. */
  public static final AttributeType<Boolean> ICE_LITE = of("ice-lite", Boolean.class);

  /** The offer's default address was not among its candidates. */
  public static final AttributeType<Boolean> ICE_MISMATCH = of("ice-mismatch", Boolean.class);

  /** Who opens the connection, such as {@code actpass} (RFC 4145). */
  public static final AttributeType<String> SETUP = of("setup", String.class);

  /** {@code new} or {@code existing} (RFC 4145). */
  public static final AttributeType<String> CONNECTION = of("connection", String.class);

  /** A certificate's fingerprint. */
  public static final AttributeType<Fingerprint> FINGERPRINT = of("fingerprint", Fingerprint.class);

  /** The DTLS association's identifier (RFC 8842). */
  public static final AttributeType<String> TLS_ID = of("tls-id", String.class);

  /** An SRTP suite and key. */
  public static final AttributeType<Crypto> CRYPTO = of("crypto", Crypto.class);

  /** The SCTP port (RFC 8841). */
  public static final AttributeType<Integer> SCTP_PORT = of("sctp-port", Integer.class);

  /** The most bytes in a data channel message (RFC 8841). */
  public static final AttributeType<Long> MAX_MESSAGE_SIZE = of("max-message-size", Long.class);

  /** The SCTP port, in the older form. */
  public static final AttributeType<SctpMap> SCTPMAP = of("sctpmap", SctpMap.class);

  /** The RTSP control URL (RFC 7826). */
  public static final AttributeType<String> CONTROL = of("control", String.class);

  /** The playable range, such as {@code npt=0-} (RFC 7826). */
  public static final AttributeType<String> RANGE = of("range", String.class);

  /** The senders to accept or refuse. */
  public static final AttributeType<SourceFilter> SOURCE_FILTER =
      of("source-filter", SourceFilter.class);

  /** The timestamp reference clock. */
  public static final AttributeType<ReferenceClock> TS_REFCLK =
      of("ts-refclk", ReferenceClock.class);

  /** The media clock. */
  public static final AttributeType<MediaClock> MEDIACLK = of("mediaclk", MediaClock.class);

  /** The T.38 version. */
  public static final AttributeType<Long> T38_FAX_VERSION = of("T38FaxVersion", Long.class);

  /** The highest fax bit rate. */
  public static final AttributeType<Long> T38_MAX_BIT_RATE = of("T38MaxBitRate", Long.class);

  /** The fax buffer, in bytes. */
  public static final AttributeType<Long> T38_FAX_MAX_BUFFER = of("T38FaxMaxBuffer", Long.class);

  /** The largest fax datagram, in bytes. */
  public static final AttributeType<Long> T38_FAX_MAX_DATAGRAM =
      of("T38FaxMaxDatagram", Long.class);

  /** The largest fax packet, in bytes. */
  public static final AttributeType<Long> T38_FAX_MAX_IFP = of("T38FaxMaxIFP", Long.class);

  /** The most packets that one correction packet covers. */
  public static final AttributeType<Long> T38_FAX_UDP_FEC_MAX_SPAN =
      of("T38FaxUdpFECMaxSpan", Long.class);

  /** {@code localTCF} or {@code transferredTCF}. */
  public static final AttributeType<String> T38_FAX_RATE_MANAGEMENT =
      of("T38FaxRateManagement", String.class);

  /** The fax error correction, such as {@code t38UDPRedundancy}. */
  public static final AttributeType<String> T38_FAX_UDP_EC = of("T38FaxUdpEC", String.class);

  /** The fax modem type. */
  public static final AttributeType<String> T38_MODEM_TYPE = of("T38ModemType", String.class);

  /** Whether fill bits can be removed. */
  public static final AttributeType<Boolean> T38_FAX_FILL_BIT_REMOVAL =
      of("T38FaxFillBitRemoval", Boolean.class);

  /** Whether pages can be converted to MMR. */
  public static final AttributeType<Boolean> T38_FAX_TRANSCODING_MMR =
      of("T38FaxTranscodingMMR", Boolean.class);

  /** Whether pages can be converted to JBIG. */
  public static final AttributeType<Boolean> T38_FAX_TRANSCODING_JBIG =
      of("T38FaxTranscodingJBIG", Boolean.class);

  /** The depth of fax redundancy. */
  public static final AttributeType<RedundancyDepth> T38_FAX_UDP_EC_DEPTH =
      of("T38FaxUdpECDepth", RedundancyDepth.class);

  /** The fax vendor's codes. */
  public static final AttributeType<String> T38_VENDOR_INFO = of("T38VendorInfo", String.class);

  /** The BFCP conference (RFC 8856). */
  public static final AttributeType<Long> CONFID = of("confid", Long.class);

  /** The BFCP user. */
  public static final AttributeType<Long> USERID = of("userid", Long.class);

  /** A BFCP floor. */
  public static final AttributeType<FloorId> FLOORID = of("floorid", FloorId.class);

  /** The BFCP roles. */
  public static final AttributeType<List<String>> FLOORCTRL = words("floorctrl");

  /** The BFCP versions. */
  public static final AttributeType<List<String>> BFCPVER = words("bfcpver");

  /** The MSRP URIs (RFC 4975). */
  public static final AttributeType<List<String>> PATH = words("path");

  /** The media types accepted over MSRP. */
  public static final AttributeType<List<String>> ACCEPT_TYPES = words("accept-types");

  /** The media types accepted inside an MSRP wrapper. */
  public static final AttributeType<List<String>> ACCEPT_WRAPPED_TYPES =
      words("accept-wrapped-types");

  /** The most bytes in an MSRP message. */
  public static final AttributeType<Long> MAX_SIZE = of("max-size", Long.class);

  /** The formats that a layered one needs (RFC 5583). */
  public static final AttributeType<DecodingDependency> DEPEND =
      of("depend", DecodingDependency.class);

  /** The mid of the stream that an MRCP channel controls (RFC 6787). */
  public static final AttributeType<String> CMID = of("cmid", String.class);

  /** The largest picture of a format. */
  public static final AttributeType<FrameSize> FRAMESIZE = of("framesize", FrameSize.class);

  /** A message of a key management protocol. */
  public static final AttributeType<KeyManagement> KEY_MGMT =
      new AttributeType<>("key-mgmt", KeyManagement::read, KeyManagement::fields);

  /** What ties a ZRTP exchange to this description. */
  public static final AttributeType<ZrtpHash> ZRTP_HASH = of("zrtp-hash", ZrtpHash.class);

  /** Who a WebRTC party claims to be. */
  public static final AttributeType<IdentityAssertion> IDENTITY =
      of("identity", IdentityAssertion.class);

  /** The file that is offered or asked for. */
  public static final AttributeType<FileSelector> FILE_SELECTOR =
      new AttributeType<>("file-selector", FileSelector::read, FileSelector::fields);

  /** What tells one transfer from the next (RFC 5547). */
  public static final AttributeType<String> FILE_TRANSFER_ID = of("file-transfer-id", String.class);

  /** What to do with the file, such as {@code render} or {@code attachment} (RFC 5547). */
  public static final AttributeType<String> FILE_DISPOSITION = of("file-disposition", String.class);

  /** The file's dates. */
  public static final AttributeType<FileDates> FILE_DATE =
      new AttributeType<>("file-date", FileDates::read, FileDates::fields);

  /** The {@code cid:} URL of the file's preview (RFC 5547). */
  public static final AttributeType<String> FILE_ICON = of("file-icon", String.class);

  /** The part of the file to transfer. */
  public static final AttributeType<FileRange> FILE_RANGE =
      new AttributeType<>("file-range", FileRange::read, FileRange::fields);

  /** The extensions of capability negotiation that the party supports (RFC 5939). */
  public static final AttributeType<List<String>> CSUP = optionTags("csup");

  /** The extensions of capability negotiation that the peer must support (RFC 5939). */
  public static final AttributeType<List<String>> CREQ = optionTags("creq");

  /** An attribute that a configuration may add. */
  public static final AttributeType<AttributeCapability> ACAP =
      new AttributeType<>("acap", AttributeCapability::read, AttributeCapability::fields);

  /** Protocols that a configuration may use. */
  public static final AttributeType<TransportCapabilities> TCAP =
      new AttributeType<>("tcap", TransportCapabilities::read, TransportCapabilities::fields);

  /** A potential configuration, which an offer gives beside its {@code m=} line. */
  public static final AttributeType<CapabilityConfiguration> PCFG =
      new AttributeType<>("pcfg", CapabilityConfiguration::read, CapabilityConfiguration::fields);

  /** The configuration that an answer took. */
  public static final AttributeType<CapabilityConfiguration> ACFG =
      new AttributeType<>("acfg", CapabilityConfiguration::read, CapabilityConfiguration::fields);

  /** How far a precondition is met. */
  public static final AttributeType<PreconditionStatus> CURR = of("curr", PreconditionStatus.class);

  /** What a precondition asks for. */
  public static final AttributeType<DesiredStatus> DES = of("des", DesiredStatus.class);

  /** The status of a precondition at which the party wants a new offer. */
  public static final AttributeType<PreconditionStatus> CONF = of("conf", PreconditionStatus.class);

  private Attributes() {}

  private static AttributeType<List<String>> optionTags(String name) {
    return new AttributeType<>(
        name,
        fields -> {
          List<String> tags = Stream.of(fields.get(0).split(",", -1)).map(Words::trim).toList();
          return tags.stream().allMatch(Vocabulary::isToken) ? tags : null;
        },
        tags -> List.of(String.join(",", tags)));
  }

  private static <T> AttributeType<T> of(String name, Class<T> type) {
    return new AttributeType<>(name, type);
  }

  private static AttributeType<List<String>> words(String name) {
    return new AttributeType<>(name, List.class);
  }
}
