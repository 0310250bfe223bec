package org.descry.app.drawing;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes pixels as PNG. Unlike ImageIO it needs no native library, so an SVG can hold a bitmap on any machine. */
final class PngEncoder {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int RGB = 2;
    private static final int RGB_ALPHA = 6;

    private PngEncoder() {}

    static void write(Bitmap bitmap, boolean withAlpha, OutputStream out) throws IOException {
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(bitmap.width()).putInt(bitmap.height());
        header.put((byte) Byte.SIZE).put((byte) (withAlpha ? RGB_ALPHA : RGB));
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", packed(bitmap, withAlpha));
        chunk(file, "IEND", new byte[0]);
        file.flush();
    }

    private static byte[] packed(Bitmap bitmap, boolean withAlpha) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            // A row's first byte names its filter, and 0 is none.
            byte[] row = new byte[1 + bitmap.width() * (withAlpha ? 4 : 3)];
            for (int y = 0; y < bitmap.height(); y++) {
                int at = 1;
                for (int x = 0; x < bitmap.width(); x++) {
                    int argb = bitmap.argb()[y * bitmap.width() + x];
                    row[at++] = (byte) (argb >> 16);
                    row[at++] = (byte) (argb >> 8);
                    row[at++] = (byte) argb;
                    if (withAlpha) {
                        row[at++] = (byte) (argb >> 24);
                    }
                }
                rows.write(row);
            }
        }
        return packed.toByteArray();
    }

    private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        file.writeInt(data.length);
        file.write(name);
        file.write(data);
        file.writeInt((int) check.getValue());
    }
}
