package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Text in another encoding, as UTF-8. Damage is reported, not replaced. */
final class Utf8Stream extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 13];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Utf8Stream(InputStream source, Charset encoding) {
        super(source);
        reader = new InputStreamReader(source, encoding.newDecoder());
    }

    @Override
    int readSome(byte[] into, int offset, int length) throws IOException {
        if (!encoded.hasRemaining()) {
            int count = reader.read(characters, 0, characters.length - 1);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                characters[count++] = (char) reader.read();
            }
            encoded = ByteBuffer.wrap(new String(characters, 0, count).getBytes(UTF_8));
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(into, offset, count);
        return count;
    }
}
