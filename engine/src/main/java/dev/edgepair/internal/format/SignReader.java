package dev.edgepair.internal.format;

import dev.edgepair.internal.upgrade.StoredKinds;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writing on signs, in each layout that either edition has had. */
final class SignReader {
    /** The data version from which a line is a component in NBT, and so a string is only text. */
    private static final int NBT_COMPONENTS = 4290;

    private static final String PLAIN_START = "{\"text\":\"";

    /** Bedrock's colours for the dyes, in the order of {@link StoredKinds#dye}. */
    private static final int[] BEDROCK_INKS = {
        0xF0F0F0, 0xF9801D, 0xC74EBD, 0x3AB3DA, 0xFED83D, 0x80C71F, 0xF38BAA, 0x474F52,
        0x9D9D97, 0x169C9C, 0x8932B8, 0x3C44AA, 0x835432, 0x5E7C16, 0xB02E26, 0x000000
    };

    private SignReader() {}

    /** Null for a blank sign. */
    static BlockEntity.@Nullable Writing read(Nbt sign, Upgrade from) {
        SignText front;
        SignText back;
        if (from == Upgrade.BEDROCK) {
            front = bedrockSide(sign.unwrap("FrontText"));
            back = sign.has("BackText") ? bedrockSide(sign.get("BackText")) : SignText.BLANK;
        } else if (sign.has("front_text") || sign.has("back_text")) {
            front = side(sign.find("front_text"), from);
            back = side(sign.find("back_text"), from);
        } else {
            var lines = new ArrayList<List<TextSpan>>();
            for (int i = 1; i <= SignText.LINES; i++) {
                Nbt text = sign.find("Text" + i);
                lines.add(text == null ? List.of() : line(text, false));
            }
            front = sideOf(lines, sign.textOr("Color", ""), sign.flag("GlowingText"));
            back = SignText.BLANK;
        }
        return front.isBlank() && back.isBlank() ? null : new BlockEntity.Writing(front, back);
    }

    private static SignText side(@Nullable Nbt side, Upgrade from) {
        if (side == null) {
            return SignText.BLANK;
        }
        var lines = new ArrayList<List<TextSpan>>();
        for (Nbt message : side.elementsOf("messages")) {
            if (lines.size() == SignText.LINES) {
                break;
            }
            lines.add(line(message, from.version() >= NBT_COMPONENTS));
        }
        return sideOf(lines, side.textOr("color", ""), side.flag("has_glowing_text"));
    }

    private static SignText bedrockSide(Nbt side) {
        var lines = new ArrayList<List<TextSpan>>();
        String[] texts = side.textOr("Text", "").split("\n", SignText.LINES + 1);
        for (int i = 0; i < Math.min(texts.length, SignText.LINES); i++) {
            var line = new StyledLine();
            line.append(texts[i], TextSpan.plain(""));
            lines.add(line.spans());
        }
        int ink = side.intOr("SignTextColor", 0) & 0xFFFFFF;
        int nearest = 0;
        for (int dye = 1; dye < BEDROCK_INKS.length; dye++) {
            nearest = distance(ink, BEDROCK_INKS[dye]) < distance(ink, BEDROCK_INKS[nearest]) ? dye : nearest;
        }
        return sideOf(lines, StoredKinds.dye(nearest), side.flag("IgnoreLighting"));
    }

    private static int distance(int a, int b) {
        return Math.abs((a >> 16) - (b >> 16))
                + Math.abs((a >> 8 & 0xFF) - (b >> 8 & 0xFF))
                + Math.abs((a & 0xFF) - (b & 0xFF));
    }

    private static SignText sideOf(List<List<TextSpan>> lines, String dye, boolean glowing) {
        while (lines.size() < SignText.LINES) {
            lines.add(List.of());
        }
        return new SignText(List.copyOf(lines), StoredKinds.isDye(dye) ? dye : "black", glowing);
    }

    private static List<TextSpan> line(Nbt stored, boolean literal) {
        var line = new StyledLine();
        if (!stored.is(Nbt.STRING)) {
            TextComponents.appendNbt(stored, line);
            return line.spans();
        }
        String text = stored.asText();
        // Tools that raise a file's version do not always convert its signs.
        String plain = literal && !text.startsWith("{\"") ? text : withoutParsing(text);
        if (plain != null || !TextComponents.appendJson(text, line)) {
            line.append(plain == null ? text : plain, TextSpan.plain(""));
        }
        return line.spans();
    }

    /** The words of a line that has no style, or null if it takes a parser to tell. Most have none. */
    private static @Nullable String withoutParsing(String text) {
        if (text.isEmpty() || text.equals("null")) {
            return "";
        }
        if ("{[\"".indexOf(text.charAt(0)) < 0) {
            return text;
        }
        boolean wrapped = text.startsWith(PLAIN_START) && text.endsWith("}");
        int start = wrapped ? PLAIN_START.length() : 1;
        int end = text.length() - (wrapped ? 2 : 1);
        boolean quoted = text.charAt(start - 1) == '"' && text.indexOf('"', start) == end;
        return quoted && text.indexOf('\\') < 0 ? text.substring(start, end) : null;
    }
}
