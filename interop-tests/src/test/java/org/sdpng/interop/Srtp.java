package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.sdpng.negotiation.media.SrtpKey;

/**
 * One direction of SRTP (RFC 3711) in its default suite, to show that an agreement's keys are those
 * that the client uses.
 */
final class Srtp {
  private static final int TAG = 10;

  private final byte[] cipherKey;
  private final byte[] macKey;
  private final byte[] salt;

  Srtp(SrtpKey key) throws GeneralSecurityException {
    assertEquals("AES_CM_128_HMAC_SHA1_80", key.suite());
    cipherKey = derive(key.keyAndSalt(), 0, 16);
    macKey = derive(key.keyAndSalt(), 1, 20);
    salt = derive(key.keyAndSalt(), 2, 14);
  }

  /** Returns a packet with a header of twelve bytes, encrypted and with its tag. */
  byte[] protect(byte[] rtp) throws GeneralSecurityException {
    byte[] start = ByteBuffer.allocate(16).put(4, rtp, 8, 4).put(12, rtp, 2, 2).array();
    for (int i = 0; i < salt.length; i++) {
      start[i] ^= salt[i];
    }
    byte[] payload = encrypt(cipherKey, start, Arrays.copyOfRange(rtp, 12, rtp.length));
    ByteBuffer packet = ByteBuffer.allocate(rtp.length + TAG).put(rtp, 0, 12).put(payload);
    return packet.put(tag(packet.array(), 0)).array();
  }

  /** Returns whether a packet was protected with this key. No test lasts for two rollovers. */
  boolean isAuthentic(byte[] packet) throws GeneralSecurityException {
    byte[] given = Arrays.copyOfRange(packet, packet.length - TAG, packet.length);
    return Arrays.equals(given, tag(packet, 0)) || Arrays.equals(given, tag(packet, 1));
  }

  private byte[] tag(byte[] packet, int rollovers) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(new SecretKeySpec(macKey, "HmacSHA1"));
    mac.update(packet, 0, packet.length - TAG);
    return Arrays.copyOf(mac.doFinal(ByteBuffer.allocate(4).putInt(rollovers).array()), TAG);
  }

  /** Section 4.3. */
  private static byte[] derive(byte[] master, int label, int length)
      throws GeneralSecurityException {
    byte[] start = Arrays.copyOfRange(master, 16, 32);
    start[7] ^= (byte) label;
    return encrypt(Arrays.copyOf(master, 16), start, new byte[length]);
  }

  private static byte[] encrypt(byte[] key, byte[] start, byte[] data)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(start));
    return cipher.doFinal(data);
  }
}
