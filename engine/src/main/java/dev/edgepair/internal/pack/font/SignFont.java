package dev.edgepair.internal.pack.font;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Sheets;
import dev.edgepair.internal.pack.sprite.Sprite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The game's default font as the packs give it, and then ours. Nothing is read until a sign has writing. Thread-safe. */
public final class SignFont {
    private static final double SPACE = 4;

    /** Servers hang whole pictures on a letter; this keeps one within a few blocks of its sign. */
    private static final double MAX_LENGTH = 256;

    private static final int MAX_PAGE = 512;
    private static final char MISSING = '\uFFFD';

    private final PackStack packs;
    private final List<GlyphSource> sources = new ArrayList<>();
    private final Set<ResourceId> included = new HashSet<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final Map<Integer, Optional<Image>> pages = new HashMap<>();
    private @Nullable Sprite rule;

    public SignFont(PackStack packs) {
        this.packs = packs;
    }

    /** A hollow box, with one warning for them all, if no font has the letter. */
    public synchronized Glyph glyph(int codePoint) {
        Glyph glyph = glyphs.get(codePoint);
        if (glyph == null) {
            glyph = find(codePoint);
            glyphs.put(codePoint, glyph);
        }
        return glyph;
    }

    /** Plain white, for lines under and through the letters. */
    public synchronized Sprite rule() {
        if (rule == null) {
            rule = Sprite.of("glyph/rule", new Image(1, 1, new int[] {-1}));
        }
        return rule;
    }

    private Glyph find(int codePoint) {
        if (sources.isEmpty()) {
            include(ResourceId.parse("default"));
            // What the game takes for granted, for packs that replace its pictures and have no font file.
            sources.add(new GridGlyphs(packs, ResourceId.parse("font/ascii"), asciiRows(), 8, 7));
            sources.add(new OwnGlyphs());
            sources.add(this::fromPage);
            sources.add(new HexGlyphs(packs, ResourceId.parse("font/unifont.zip")));
            sources.add(new StrokeGlyphs());
        }
        if (Character.isSpaceChar(codePoint)) {
            return Glyph.space(SPACE);
        }
        for (GlyphSource source : sources) {
            Glyph glyph = source.glyph(codePoint);
            if (glyph != null) {
                return glyph;
            }
        }
        int type = Character.getType(codePoint);
        if (type == Character.FORMAT || type == Character.NON_SPACING_MARK) {
            return Glyph.space(0);
        }
        String example = "U+" + HexFormat.of().withUpperCase().toHexDigits(codePoint, codePoint > 0xFFFF ? 5 : 4);
        packs.leaveOut("signs", "letters that no font has, such as " + example + "; drawn as boxes");
        return glyph(MISSING);
    }

    private static List<String> asciiRows() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < 16; row++) {
            char[] letters = new char[16];
            for (int column = 0; column < 16 && row >= 2 && row < 8; column++) {
                letters[column] = (char) (16 * row + column);
            }
            rows.add(new String(letters));
        }
        return rows;
    }

    /** Until 1.20 the game kept the rest of Unicode on pages of 256 letters. */
    private @Nullable Glyph fromPage(int codePoint) {
        Image page = codePoint > 0xFFFF
                ? null
                : pages.computeIfAbsent(codePoint >> 8, this::readPage).orElse(null);
        if (page == null) {
            return null;
        }
        return Glyph.fine(
                codePoint,
                Sheets.part(page, (codePoint & 15) / 16.0, (codePoint >> 4 & 15) / 16.0, 1 / 16.0, 1 / 16.0));
    }

    private Optional<Image> readPage(int number) {
        var id = ResourceId.parse("font/unicode_page_" + HexFormat.of().toHexDigits(number, 2));
        return Optional.ofNullable(packs.findInFiles(Kind.TEXTURE, id, Pack::image))
                .filter(page -> Math.max(page.width(), page.height()) <= MAX_PAGE);
    }

    private void include(ResourceId font) {
        if (included.size() < PackLimits.PARENT_DEPTH && included.add(font)) {
            packs.findAll(Kind.FONT, font, this::read);
        }
    }

    private @Nullable Object read(Pack pack, ResourceId id) throws BadInputException {
        JsonObject json = pack.json(Kind.FONT, id);
        for (JsonElement item : Json.list(json == null ? null : json.get("providers"))) {
            JsonObject provider = Json.object(item, "providers");
            // A filter ties a provider to one of the game's options, which are off at first.
            JsonObject filter = Json.child(provider, "filter");
            if (!Json.flag(filter, "uniform", false) && !Json.flag(filter, "jp", false)) {
                add(provider, pack.describe(Kind.FONT, id));
            }
        }
        return json;
    }

    private void add(JsonObject provider, String file) {
        String type = Json.text(provider.get("type"), "type");
        switch (type) {
            case "reference" -> include(named(provider, "id"));
            case "unihex" -> sources.add(new HexGlyphs(packs, named(provider, "hex_file")));
            case "bitmap" -> sources.add(grid(provider));
            case "space" -> {
                JsonObject listed = Json.child(provider, "advances");
                Map<String, Double> advances = new HashMap<>();
                for (String letter : listed.keySet()) {
                    advances.put(letter, length(listed, letter, 0));
                }
                sources.add(codePoint -> {
                    Double advance = advances.get(Character.toString(codePoint));
                    return advance == null ? null : Glyph.space(advance);
                });
            }
            case "legacy_unicode" -> {}
            default -> packs.leaveOut(file, "fonts of the type " + type);
        }
    }

    private GridGlyphs grid(JsonObject provider) {
        List<String> rows = new ArrayList<>();
        for (JsonElement row : Json.list(provider.get("chars"))) {
            rows.add(Json.text(row, "chars"));
        }
        ResourceId file = named(provider, "file");
        ResourceId texture = file.withPath(file.path().replace(".png", ""));
        return new GridGlyphs(packs, texture, rows, length(provider, "height", 8), length(provider, "ascent", 7));
    }

    private static double length(JsonObject owner, String key, double fallback) {
        return Math.max(-MAX_LENGTH, Math.min(MAX_LENGTH, Json.number(owner, key, fallback)));
    }

    private static ResourceId named(JsonObject provider, String key) {
        return ResourceId.parse(Json.text(provider.get(key), key));
    }
}
