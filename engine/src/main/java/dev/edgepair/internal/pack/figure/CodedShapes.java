package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.font.SignFont;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Decoration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The faces of all that the game draws in code, under one stack of packs. Thread-safe. */
public final class CodedShapes {
    /** The faces of a block as an item shows it, or none if there is no block of that name. */
    public interface BlockFaces {
        List<FigureFace> of(String name);
    }

    private final Sprites sprites;
    private final Furniture furniture;
    private final Flags flags;
    private final Wares wares;
    private final Hangings hangings;
    private final SignFont font;

    public CodedShapes(PackStack packs, Sprites sprites, BlockFaces blocks) {
        this.sprites = sprites;
        furniture = new Furniture(sprites);
        var allowance = new PaintAllowance(packs);
        flags = new Flags(packs, sprites, allowance);
        wares = new Wares(packs, sprites, blocks);
        hangings = new Hangings(sprites, wares, allowance);
        font = new SignFont(packs);
    }

    /** A whole block in a pack's entity textures, or null if no pack has them. */
    public @Nullable List<FigureFace> whole(BlockState state) {
        var rig = new Armature();
        String name = state.path();
        boolean drawn =
                switch (name.substring(name.lastIndexOf('_') + 1)) {
                    case "chest" -> furniture.chest(rig, state);
                    case "bed" -> furniture.bed(rig, state);
                    case "box" -> furniture.shulkerBox(rig, state);
                    case "conduit" -> furniture.conduit(rig);
                    case "statue" -> furniture.statue(rig, state);
                    case "pot" -> furniture.pot(rig, state, List.of());
                    case "sign" -> Signboards.add(rig, state, sprites);
                    case "banner" -> flags.add(rig, state, List.of());
                    case "head", "skull" -> Skulls.add(rig, state, sprites);
                    default -> false;
                };
        return drawn ? rig.faces() : null;
    }

    /**
     * What the game adds to a block's model.
     *
     * @param builtIn whether that model is ours, in which a bell already hangs
     */
    public List<FigureFace> extras(BlockState state, boolean builtIn) {
        var rig = new Armature();
        if (state.path().equals("bell")) {
            furniture.bell(rig, !builtIn);
        } else if (state.path().equals("enchanting_table")) {
            furniture.book(rig, Joint.FLOOR.moved(0, 14, 0).aboutY(-90).aboutZ(80), 72);
        } else if (state.property("has_book", "").equals("true")) {
            Joint desk = Joint.FLOOR.moved(0, 17, 0).aboutY(-90 - Stance.yaw(state));
            furniture.book(rig, desk.aboutZ(67.5).moved(0, -2, 0), 86);
        }
        return rig.faces();
    }

    public List<FigureFace> writing(BlockState sign, BlockEntity.Writing writing) {
        var rig = new Armature();
        Signboards.write(rig, sign, writing, font);
        return rig.faces();
    }

    /** A whole banner or pot with its designs; nothing if the entity is not that block's. */
    public List<FigureFace> adorned(BlockState state, BlockEntity entity) {
        var rig = new Armature();
        if (entity instanceof BlockEntity.Heraldry heraldry && state.path().endsWith("_banner")) {
            flags.add(rig, state, heraldry.layers());
        } else if (entity instanceof BlockEntity.Sherds sherds && state.path().equals("decorated_pot")) {
            furniture.pot(rig, state, sherds.items());
        }
        return rig.faces();
    }

    public List<FigureFace> of(Decoration decoration) {
        var rig = new Armature();
        if (decoration instanceof Decoration.ArmorStand stand) {
            new Mannequin(rig, sprites, wares, stand).add();
        } else if (decoration instanceof Decoration.ItemFrame frame) {
            hangings.frame(rig, frame);
        } else if (decoration instanceof Decoration.Painting painting) {
            hangings.painting(rig, painting);
        }
        return rig.faces();
    }
}
