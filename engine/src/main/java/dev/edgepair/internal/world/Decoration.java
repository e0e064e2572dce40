package dev.edgepair.internal.world;

import dev.edgepair.render.Vec3;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entity that builders decorate with, in one form for every version. Immutable. */
public sealed interface Decoration {
    /** In world coordinates: a stand's feet, or the middle of the block that a frame or painting hangs in. */
    Vec3 position();

    /**
     * @param yaw the game's, in degrees: 0 faces south and 90 west
     * @param pose the game's angles about x, y and z, in degrees, for every limb
     * @param equipment the slots that hold something
     */
    record ArmorStand(
            Vec3 position,
            double yaw,
            boolean small,
            boolean arms,
            boolean basePlate,
            boolean invisible,
            Map<StandLimb, Vec3> pose,
            Map<StandSlot, HeldItem> equipment)
            implements Decoration {}

    /**
     * @param facing away from the block that it hangs on
     * @param rotation of the item, in eighths of a turn clockwise
     */
    record ItemFrame(
            Vec3 position,
            Direction facing,
            boolean glowing,
            boolean invisible,
            @Nullable HeldItem item,
            int rotation) implements Decoration {}

    /**
     * Of an even width, the extra block is to the right of {@code position} as one looks at the picture; of an even
     * height, above it.
     *
     * @param facing away from the wall
     * @param variant with its namespace: {@code minecraft:kebab}
     * @param width in blocks, as is the height
     */
    record Painting(Vec3 position, Direction facing, String variant, int width, int height) implements Decoration {}

    /**
     * @param id its present name, with its namespace: {@code minecraft:iron_helmet}
     * @param color 0xRRGGBB if it is dyed, or else -1
     */
    record HeldItem(String id, int color) {}

    enum StandLimb {
        HEAD,
        BODY,
        LEFT_ARM,
        RIGHT_ARM,
        LEFT_LEG,
        RIGHT_LEG
    }

    enum StandSlot {
        FEET,
        LEGS,
        CHEST,
        HEAD,
        MAINHAND,
        OFFHAND
    }
}
