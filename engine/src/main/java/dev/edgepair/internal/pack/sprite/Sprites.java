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
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Loads each texture once, when first asked for. Thread-safe. */
public final class Sprites {
    /** What the built-in pack offers in place of a texture that no pack has. */
    public static final ResourceId STAND_IN = ResourceId.parse("block/stand_in");

    private final PackStack packs;
    private final Memo<ResourceId, Sprite> loaded = new Memo<>();
    private final SortedSet<String> missing = Collections.synchronizedSortedSet(new TreeSet<>());

    public Sprites(PackStack packs) {
        this.packs = packs;
    }

    public Sprite get(ResourceId id) {
        Sprite sprite = loaded.find(id);
        if (sprite == null) {
            sprite = packs.find(Kind.TEXTURE, id, this::read);
            if (sprite == null) {
                missing.add(id.toString());
                packs.warn(Kind.TEXTURE, id, "no pack has the texture " + id + "; drawn plain");
                sprite = Objects.requireNonNull(packs.find(Kind.TEXTURE, STAND_IN, this::read));
            }
            sprite = loaded.keep(id, sprite);
        }
        return sprite;
    }

    public SortedSet<String> missing() {
        return new TreeSet<>(List.copyOf(missing));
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
                            : Animation.still(image, file));
        } catch (BadInputException e) {
            trouble = e.getMessage();
        } catch (JsonParseException e) {
            trouble = pack.describe(Kind.ANIMATION, id) + ": " + e.getMessage();
        }
        packs.warn(Kind.ANIMATION, id, trouble + "; its frames play in order");
        return new Sprite(id.shortName(), Animation.of(image, new JsonObject(), file));
    }
}
