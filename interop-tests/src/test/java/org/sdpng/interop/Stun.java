package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.zip.CRC32;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.sdpng.negotiation.media.IceCredentials;

/** All that an ICE lite agent does: it answers connectivity checks (RFC 8445 section 7.3). */
final class Stun {
  private static final int COOKIE = 0x2112A442;

  private Stun() {}

  /** Returns whether a packet is a binding request between these two agents. */
  static boolean isCheck(byte[] packet, IceCredentials ours, IceCredentials theirs) {
    return ByteBuffer.wrap(packet).getShort() == 1
        && new String(packet, ISO_8859_1).contains(ours.ufrag() + ":" + theirs.ufrag());
  }

  /** Returns the response, with XOR-MAPPED-ADDRESS, MESSAGE-INTEGRITY and FINGERPRINT. */
  static byte[] success(byte[] request, InetSocketAddress source, IceCredentials ours)
      throws GeneralSecurityException {
    ByteBuffer response = ByteBuffer.allocate(64).putInt(0x0101_0024).put(request, 4, 16);
    response
        .putInt(0x0020_0008)
        .putShort((short) 1)
        .putShort((short) (source.getPort() ^ (COOKIE >> 16)))
        .putInt(ByteBuffer.wrap(source.getAddress().getAddress()).getInt() ^ COOKIE);

    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(new SecretKeySpec(ours.password().getBytes(ISO_8859_1), "HmacSHA1"));
    mac.update(response.array(), 0, response.position());
    response.putInt(0x0008_0014).put(mac.doFinal());

    // Only now does the length count the fingerprint.
    response.putShort(2, (short) 44);
    CRC32 sum = new CRC32();
    sum.update(response.array(), 0, response.position());
    return response.putInt(0x8028_0004).putInt((int) sum.getValue() ^ 0x5354554E).array();
  }
}
