package dev.edgepair.internal.pack.font;

import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Sheets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code bitmap} provider: a picture cut into equal cells, which rows of characters name. */
final class GridGlyphs implements GlyphSource {
    /** The game refuses a larger cell too. */
    private static final int MAX_CELL = 256;

    private final PackStack packs;
    private final ResourceId texture;
    private final List<String> rows;
    private final double height;
    private final double ascent;
    private @Nullable Image sheet;

    GridGlyphs(PackStack packs, ResourceId texture, List<String> rows, double height, double ascent) {
        this.packs = packs;
        this.texture = texture;
        this.rows = rows;
        this.height = height;
        this.ascent = ascent;
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        for (int row = 0; row < rows.size(); row++) {
            String letters = rows.get(row);
            int at = letters.indexOf(codePoint);
            if (at >= 0) {
                double columns = letters.codePointCount(0, letters.length());
                return cut(codePoint, letters.codePointCount(0, at) / columns, (double) row / rows.size(), 1 / columns);
            }
        }
        return null;
    }

    private @Nullable Glyph cut(int codePoint, double x, double y, double width) {
        sheet = sheet != null ? sheet : packs.findInFiles(Kind.TEXTURE, texture, Pack::image);
        if (sheet == null || Math.max(width * sheet.width(), (double) sheet.height() / rows.size()) > MAX_CELL) {
            return null;
        }
        Image cell = Sheets.part(sheet, x, y, width, 1.0 / rows.size());
        Image ink = Glyph.trimmed(cell, false);
        if (ink == null) {
            return null;
        }
        double scale = height / cell.height();
        double advance = (int) (0.5 + ink.width() * scale) + 1;
        // Packs step backwards with letters of negative height.
        return scale <= 0 ? Glyph.space(advance) : new Glyph(codePoint, ink, scale, 7 - ascent, advance, 1);
    }
}
