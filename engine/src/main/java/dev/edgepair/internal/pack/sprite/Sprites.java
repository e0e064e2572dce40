package dev.edgepair.internal.pack.sprite;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
import dev.edgepair.image.Image;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Loads each texture once, when first asked for. Thread-safe. */
public final class Sprites {
    /** What the built-in pack offers in place of a texture that no pack has. */
    public static final ResourceId STAND_IN = ResourceId.parse("block/stand_in");

    private final PackStack packs;
    private final Atlases atlases;
    private final Memo<ResourceId, Optional<Sprite>> loaded = new Memo<>();
    /** Pictures that an atlas makes many sprites of. */
    private final Memo<ResourceId, Optional<Image>> sheets = new Memo<>();

    private final SortedSet<String> missing = Collections.synchronizedSortedSet(new TreeSet<>());

    private final AtlasSource.TextureFiles files = new AtlasSource.TextureFiles() {
        @Override
        public @Nullable Sprite sprite(ResourceId file) {
            return packs.findInFiles(Kind.TEXTURE, file, Sprites.this::read);
        }

        @Override
        public @Nullable Image image(ResourceId file) {
            Optional<Image> known = sheets.find(file);
            return (known != null
                            ? known
                            : sheets.keep(file, Optional.ofNullable(packs.find(Kind.TEXTURE, file, Pack::image))))
                    .orElse(null);
        }
    };

    public Sprites(PackStack packs) {
        this.packs = packs;
        atlases = new Atlases(packs);
    }

    /** A stand-in, with a warning, if no pack has it. */
    public Sprite get(ResourceId id) {
        Sprite sprite = find(id);
        if (sprite != null) {
            return sprite;
        }
        missing.add(id.toString());
        packs.warn(Kind.TEXTURE, id, "no pack has the texture " + id + "; drawn plain");
        return Objects.requireNonNull(find(STAND_IN));
    }

    public Sprite get(String name) {
        return get(ResourceId.parse(name));
    }

    public @Nullable Sprite find(ResourceId id) {
        Optional<Sprite> known = loaded.find(id);
        return (known != null ? known : loaded.keep(id, Optional.ofNullable(load(id)))).orElse(null);
    }

    /** The first of a texture's names that some pack has. */
    public @Nullable Sprite findAny(String... names) {
        for (String name : names) {
            Sprite sprite = find(ResourceId.parse(name));
            if (sprite != null) {
                return sprite;
            }
        }
        return null;
    }

    public SortedSet<String> missing() {
        return new TreeSet<>(List.copyOf(missing));
    }

    private @Nullable Sprite load(ResourceId id) {
        for (AtlasSource source : atlases.sourcesOf(id)) {
            if (source instanceof AtlasSource.Removal removal && removal.names().matches(id.namespace(), id.path())) {
                return packs.findBuiltIn(Kind.TEXTURE, id, this::read);
            }
            Sprite sprite = source.supply(id, files);
            if (sprite != null) {
                return sprite;
            }
        }
        return packs.find(Kind.TEXTURE, id, this::read);
    }

    /** A picture takes its {@code .mcmeta} from its own layer only: another's describes another picture. */
    private @Nullable Sprite read(Pack pack, ResourceId id) throws BadInputException {
        Image image = pack.image(id);
        if (image == null) {
            return null;
        }
        String file = pack.describe(Kind.TEXTURE, id);
        String trouble;
        try {
            JsonObject meta = pack.json(Kind.ANIMATION, id);
            return new Sprite(
                    id.shortName(),
                    meta != null && Json.has(meta, "animation")
                            ? Animation.of(image, Json.child(meta, "animation"), file)
                            : Animation.still(image, file),
                    pack.format());
        } catch (BadInputException e) {
            trouble = e.getMessage();
        } catch (JsonParseException e) {
            trouble = pack.describe(Kind.ANIMATION, id) + ": " + e.getMessage();
        }
        packs.warn(Kind.ANIMATION, id, trouble + "; its frames play in order");
        return new Sprite(id.shortName(), Animation.of(image, new JsonObject(), file), pack.format());
    }
}
