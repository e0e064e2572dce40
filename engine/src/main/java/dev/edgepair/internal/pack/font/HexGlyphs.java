package dev.edgepair.internal.pack.font;

import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** A {@code unihex} provider: a zip of GNU Unifont's text files, which have a line of hex digits for each letter. */
final class HexGlyphs implements GlyphSource {
    private static final int ROWS = 16;

    private final PackStack packs;
    private final ResourceId zip;
    /** Where each letter's digits start in the lines. */
    private final Map<Integer, Integer> starts = new HashMap<>();

    private @Nullable String lines;

    HexGlyphs(PackStack packs, ResourceId zip) {
        this.packs = packs;
        this.zip = zip;
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        if (lines == null) {
            String found = packs.findInFiles(Kind.NAMED, zip, HexGlyphs::read);
            lines = found == null ? "" : found;
            index(lines);
        }
        Integer start = starts.get(codePoint);
        return start == null
                ? null
                : parse(
                        codePoint,
                        lines.substring(start, lines.indexOf('\n', start)).strip());
    }

    private void index(String text) {
        int codePoint = 0;
        for (int at = 0; at < text.length(); at++) {
            int digit = Character.digit(text.charAt(at), 16);
            if (digit >= 0 && codePoint <= Character.MAX_CODE_POINT) {
                codePoint = 16 * codePoint + digit;
                continue;
            }
            if (text.charAt(at) == ':' && codePoint <= Character.MAX_CODE_POINT) {
                starts.put(codePoint, at + 1);
            }
            codePoint = 0;
            at = text.indexOf('\n', at);
        }
    }

    private static @Nullable Glyph parse(int codePoint, String digits) {
        if (digits.isEmpty() || digits.length() % ROWS != 0 || digits.length() > 8 * ROWS) {
            return null;
        }
        var cell = new Image(4 * digits.length() / ROWS, ROWS);
        for (int bit = 0; bit < cell.pixels().length; bit++) {
            cell.pixels()[bit] = -(Character.digit(digits.charAt(bit / 4), 16) >> 3 - bit % 4 & 1);
        }
        return Glyph.fine(codePoint, cell);
    }

    private static @Nullable String read(Pack pack, ResourceId id) throws BadInputException {
        byte[] packed = pack.bytes(id);
        if (packed == null) {
            return null;
        }
        var text = new StringBuilder();
        int room = PackLimits.FONT_BYTES;
        try (var in = new ZipInputStream(new ByteArrayInputStream(packed), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] bytes = in.readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0) {
                    throw PackLimits.passed(
                            pack.describe(Kind.NAMED, id),
                            "unpacks to more than the limit of " + (PackLimits.FONT_BYTES >> 20) + " MB");
                }
                if (entry.getName().endsWith(".hex")) {
                    text.append(new String(bytes, StandardCharsets.ISO_8859_1)).append('\n');
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(pack.describe(Kind.NAMED, id), "not a whole zip", e);
        }
        return text.toString();
    }
}
