package org.bitwave.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.bitwave.sequence.Alphabet;
import org.bitwave.sequence.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CompressionTest extends ReaderFixture {
    private static final List<String> BOTH = List.of("a ACGT", "b GGCC");
    private static final byte[] BGZF_END =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    private static byte[] compress(Compression compression, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (compression) {
            case GZIP -> new GZIPOutputStream(bytes);
            case BZIP2 -> new BZip2CompressorOutputStream(bytes, 1);
            case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
            case ZSTD -> new ZstdOutputStream(bytes).setChecksum(true);
        }) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] compress(Compression compression, String content) throws IOException {
        return compress(compression, content.getBytes(UTF_8));
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void everyMemberIsReadAlsoThroughASlowPipe(Compression compression) throws IOException {
        byte[] joined = join(compress(compression, ">a\nACGT\n>b\nGG"), compress(compression, ""),
                compress(compression, "CC\n"));
        assertEquals(BOTH, read(joined));
        InputStream standardInput = System.in;
        System.setIn(new ByteArrayInputStream(joined) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        });
        try {
            assertEquals(BOTH, read(Path.of("-"), Alphabet.AUTO));
        } finally {
            System.setIn(standardInput);
        }
    }

    @ParameterizedTest
    @EnumSource
    void contentLargerThanEveryBuffer(Compression compression) throws IOException {
        Random random = new Random(1);
        StringBuilder letters = new StringBuilder("A".repeat(200_000));
        random.ints(300_000, 0, 4).forEach(base -> letters.append("ACGT".charAt(base)));
        assertEquals(List.of("a " + letters), read(compress(compression, ">a\n" + letters)));
    }

    @ParameterizedTest
    @EnumSource
    void everyCutIsRefused(Compression compression) throws IOException {
        byte[] first = compress(compression, ">a\nACGT\n");
        byte[] whole = join(first, compress(compression, ">b\nGGCC\n"));
        for (int length = 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (length >= 10 && length != first.length) {
                assertRefused(() -> read(cut), compression.label(), "truncated");
            } else if (length > 3 && length < 10) {
                assertThrows(InputException.class, () -> read(cut), "cut at " + length);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageAndTrailingDataAreRefused(Compression compression) throws IOException {
        byte[] whole = compress(compression, ">a\nACGT\n");
        assertRefused(() -> read(join(whole, ">b\nGGCCGGCCGGCC\n".getBytes(UTF_8))), compression.label(), "damaged");
        whole[whole.length - 3] ^= 0x10;
        assertRefused(() -> read(whole), compression.label(), "damaged");
    }

    @Test
    void gzipMayHaveANameACommentAndZerosAfterIt() throws IOException {
        GzipParameters parameters = new GzipParameters();
        parameters.setFileName("a.fa");
        parameters.setComment("note");
        parameters.setHeaderCRC(true);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GzipCompressorOutputStream(bytes, parameters)) {
            out.write(">a\nACGT\n>b\nGGCC\n".getBytes(UTF_8));
        }
        assertEquals(BOTH, read(join(bytes.toByteArray(), new byte[512])));
    }

    private static byte[] bgzfBlock(String content) throws IOException {
        byte[] member = compress(Compression.GZIP, content);
        byte[] block = join(Arrays.copyOf(BGZF_END, 18), Arrays.copyOfRange(member, 10, member.length));
        block[16] = (byte) (block.length - 1);
        return block;
    }

    @Test
    void bgzfNeedsItsLastBlock() throws IOException {
        byte[] first = bgzfBlock(">a\nACGT\n");
        assertEquals(BOTH, read(join(first, BGZF_END, bgzfBlock(">b\nGGCC\n"), BGZF_END)));
        assertRefused(() -> read(first), "truncated", "BGZF");
    }

    @Test
    void contentIsKnownUnderItsCompression() throws IOException {
        assertEquals(BOTH, read(compress(Compression.GZIP, compress(Compression.XZ, "\uFEFF>a\nACGT\n>b\nGGCC"))));
        assertRefused(() -> read(join(bgzfBlock("BAM\1\0\0\0\0"), BGZF_END)), "a BAM file", "samtools");
    }
}
