package dev.edgepair.internal.format;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes NBT as it goes. The caller closes each compound, and gives a list as many compounds as it promised. */
final class NbtOutput {
    private final DataOutputStream out;

    NbtOutput(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    private DataOutputStream entry(int type, String name) throws IOException {
        out.writeByte(type);
        out.writeUTF(name);
        return out;
    }

    private void beginList(String name, int type, int length) throws IOException {
        entry(Nbt.LIST, name).writeByte(type);
        out.writeInt(length);
    }

    void begin(String name) throws IOException {
        entry(Nbt.COMPOUND, name);
    }

    void end() throws IOException {
        out.writeByte(Nbt.END);
    }

    /** The compounds that follow need no {@link #begin}. */
    void beginCompounds(String name, int length) throws IOException {
        beginList(name, Nbt.COMPOUND, length);
    }

    /** The caller writes just so many bytes to what this returns. */
    OutputStream beginBytes(String name, int length) throws IOException {
        entry(Nbt.BYTE_ARRAY, name).writeInt(length);
        return out;
    }

    void flag(String name, boolean value) throws IOException {
        entry(Nbt.BYTE, name).writeBoolean(value);
    }

    void int8(String name, int value) throws IOException {
        entry(Nbt.BYTE, name).writeByte(value);
    }

    void int16(String name, int value) throws IOException {
        entry(Nbt.SHORT, name).writeShort(value);
    }

    void int32(String name, int value) throws IOException {
        entry(Nbt.INT, name).writeInt(value);
    }

    void text(String name, String value) throws IOException {
        entry(Nbt.STRING, name).writeUTF(value);
    }

    void ints(String name, int... values) throws IOException {
        entry(Nbt.INT_ARRAY, name).writeInt(values.length);
        for (int value : values) {
            out.writeInt(value);
        }
    }

    void floats(String name, double... values) throws IOException {
        beginList(name, Nbt.FLOAT, values.length);
        for (double value : values) {
            out.writeFloat((float) value);
        }
    }

    void doubles(String name, double... values) throws IOException {
        beginList(name, Nbt.DOUBLE, values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    void texts(String name, List<String> values) throws IOException {
        beginList(name, Nbt.STRING, values.size());
        for (String value : values) {
            out.writeUTF(value);
        }
    }
}
