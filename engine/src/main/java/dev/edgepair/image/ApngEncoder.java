package dev.edgepair.image;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** An animated PNG, each of whose frames replaces the whole of the last. */
final class ApngEncoder implements AnimationWriter.FrameEncoder {
    private static final int CONTROL_BYTES = 26;

    private final DataOutputStream out;
    private final boolean alpha;
    private int sequence;

    ApngEncoder(DataOutputStream out, int width, int height, boolean alpha, int frames) throws IOException {
        this.out = out;
        this.alpha = alpha;
        PngEncoder.writeHeader(out, width, height, alpha);
        int forEver = 0;
        write("acTL", ByteBuffer.allocate(8).putInt(frames).putInt(forEver));
    }

    @Override
    public void add(Image frame, int hundredths) throws IOException {
        boolean first = sequence == 0;
        var control = ByteBuffer.allocate(CONTROL_BYTES).putInt(sequence++);
        control.putInt(frame.width()).putInt(frame.height()).putInt(0).putInt(0);
        write("fcTL", control.putShort((short) hundredths).putShort((short) 100));
        var deflater = new RunDeflater(first ? this::writeStill : this::writeLater, frame.width(), alpha);
        for (int y = 0; y < frame.height(); y++) {
            deflater.addRow(frame.pixels(), y * frame.width());
        }
        deflater.finish();
    }

    /** The first frame is also what a reader of plain PNGs shows. */
    private void writeStill(byte[] bytes, int length) throws IOException {
        PngEncoder.writeChunk(out, "IDAT", bytes, length);
    }

    private void writeLater(byte[] bytes, int length) throws IOException {
        write("fdAT", ByteBuffer.allocate(4 + length).putInt(sequence++).put(bytes, 0, length));
    }

    @Override
    public void finish() throws IOException {
        write("IEND", ByteBuffer.allocate(0));
    }

    private void write(String type, ByteBuffer body) throws IOException {
        PngEncoder.writeChunk(out, type, body.array(), body.capacity());
    }
}
