package org.bitwave.io.read;

/** Compares bytes with a format's mark, which is written one character a byte. */
final class Magic {
    private Magic() {}

    static boolean startsWith(byte[] bytes, String mark) {
        return isAt(bytes, 0, mark);
    }

    static boolean isAt(byte[] bytes, int offset, String mark) {
        if (bytes.length - offset < mark.length()) {
            return false;
        }
        for (int i = 0; i < mark.length(); i++) {
            if (bytes[offset + i] != (byte) mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
