package dev.edgepair.demo.internal.scene;

import dev.edgepair.picture.Viewfinder;
import dev.edgepair.render.Camera;
import dev.edgepair.world.Packs;
import dev.edgepair.world.World;
import java.util.Optional;
import java.util.OptionalInt;

/** The {@code harbour} scene: a village, a lighthouse and a windmill about a bay, in an oval of sea. */
final class Harbour {
    /** Half the oval's length, which lies across the usual view, and half its width. */
    private static final double LENGTH = 48;

    private static final double WIDTH = 31;

    /** Where the game starts. Pictures are framed whole. */
    private static final Camera ARRIVAL = Camera.at(24, 16, 30, 140, 14);

    private static final int BOTTOM = -5;
    private static final int QUAY = 1;

    /** The luck of a patch of seabed on which nothing grows. */
    private static final int BARE = 50;

    private static final String[] FLOWERS = {"poppy", "dandelion", "oxeye_daisy", "cornflower", "red_tulip"};
    private static final String[] CORALS = {"tube", "brain", "bubble", "fire", "horn"};

    /** A rounded hill, which is flat on top if {@code steepness} is well above 1. */
    private record Mound(int x, int z, double radius, double top, double steepness) {
        double heightAt(int atX, int atZ, double ragged) {
            double inward = 1 - Math.sqrt((atX - x) * (atX - x) + (atZ - z) * (atZ - z)) / (radius + ragged);
            return inward < 0 ? 7 * inward - 1 : (top + 1) * Math.min(1, steepness * inward) - 1;
        }
    }

    private static final Mound[] MOUNDS = {
        new Mound(-28, 13, 10, 6.5, 3.6),
        new Mound(-23, 0, 11, 4.5, 2.6),
        new Mound(-13, -10, 13, 4.5, 2.4),
        new Mound(3, -19, 14, 8.5, 1.9),
        new Mound(17, -20, 12, 3.5, 1.8),
        new Mound(28, -15, 10, 1.5, 1.8),
        new Mound(-17, 25, 2.2, 2, 1.5),
        new Mound(-20, 28, 1.4, 0.5, 2)
    };

    private final Mason mason;

    private Harbour(World world) {
        mason = new Mason(world);
    }

    static BlockSet build(Packs packs) {
        World world = World.builder().packs(packs).empty();
        var harbour = new Harbour(world);
        for (int z = (int) -LENGTH; z <= LENGTH; z++) {
            for (int x = (int) -LENGTH; x <= LENGTH; x++) {
                harbour.column(x, z);
            }
        }
        harbour.village();
        harbour.trees();
        return new BlockSet(
                world, Viewfinder.of(world).fromSouthEast(), Optional.of(ARRIVAL), OptionalInt.empty(), false);
    }

    private static boolean isQuay(int x, int z) {
        return (x >= -16 && x <= 16 && z >= -10 && z <= 0) || (x >= -18 && x <= -7 && z > 0 && z <= 9);
    }

    /** The y of the highest block of ground. */
    private static int ground(int x, int z) {
        double ragged = 0.7 * StrictMath.sin(0.8 * x + 0.3 * z) + 0.6 * StrictMath.cos(0.7 * z - 0.4 * x);
        double height = BOTTOM + 1;
        for (Mound mound : MOUNDS) {
            height = Math.max(height, mound.heightAt(x, z, ragged * Math.min(1, mound.radius / 8)));
        }
        return isQuay(x, z) ? QUAY : (int) Math.floor(height);
    }

    private void column(int x, int z) {
        double along = (0.82 * x - 0.57 * z) / LENGTH;
        double across = (0.57 * x + 0.82 * z + 2) / WIDTH;
        double outward = along * along + across * across;
        if (outward > 1) {
            return;
        }
        int top = ground(x, z);
        int luck = Mason.scatter(x, 0, z);
        mason.fill(x, BOTTOM, z, x, BOTTOM, z, "sandstone");
        for (int y = BOTTOM + 1; y <= top; y++) {
            mason.set(x, y, z, rock(x, y, z));
        }
        int lowestBeside =
                Math.min(Math.min(ground(x - 1, z), ground(x + 1, z)), Math.min(ground(x, z - 1), ground(x, z + 1)));
        if (isQuay(x, z)) {
            mason.set(x, top, z, lowestBeside < top ? "stone_bricks" : luck < 30 ? "gravel" : "dirt_path");
        } else if (top < -1) {
            seabed(x, top, z, outward < 0.8 ? luck : BARE);
        } else if (top <= 0) {
            mason.set(x, top, z, x < -14 ? rock(x, top, z) : "sand");
        } else if (top - lowestBeside < 3 || luck < 40) {
            mason.set(x, top, z, "grass_block");
            mason.set(x, top + 1, z, luck < 10 ? FLOWERS[luck % FLOWERS.length] : luck > 80 ? "short_grass" : "air");
        }
    }

    private static String rock(int x, int y, int z) {
        int luck = Mason.scatter(x, y, z);
        if (isQuay(x, z)) {
            return luck < 35 ? "mossy_stone_bricks" : "stone_bricks";
        }
        return luck < 15 ? "mossy_cobblestone" : luck < 45 ? "andesite" : "stone";
    }

    private void seabed(int x, int top, int z, int luck) {
        mason.set(x, top, z, top == -2 ? "sand" : top == -3 ? "prismarine" : "dark_prismarine");
        mason.fill(x, top + 1, z, x, -1, z, "water");
        if (StrictMath.sin(0.31 * x + 1) * StrictMath.cos(0.27 * z) > 0.7 && top < -2 && luck < 45) {
            mason.set(x, top + 1, z, CORALS[luck % CORALS.length] + (luck < 20 ? "_coral_block" : "_coral"));
        } else if (luck > 94) {
            mason.set(x, top + 1, z, "seagrass");
        }
    }

    private Mason on(int x, int z) {
        return mason.at(x, ground(x, z) + 1, z);
    }

    private void village() {
        HarbourBuildings.lighthouse(on(-28, 13));
        HarbourBuildings.windmill(on(3, -20));
        HarbourBuildings.house(on(-8, -5), 9, 2, "smooth_quartz", "brick");
        HarbourBuildings.house(on(2, -5), 7, 1, "smooth_sandstone", "dark_prismarine");
        HarbourBuildings.house(on(12, -5), 7, 1, "smooth_quartz", "acacia");
        HarbourBuildings.house(on(-13, 3).turned(), 7, 1, "smooth_sandstone", "deepslate_tile");
        HarbourBuildings.stall(on(-3, -2), "red", "melon");
        HarbourBuildings.stall(on(-9, 8), "blue", "pumpkin");
        HarbourBuildings.pier(mason.at(7, QUAY, 1), 12);
        HarbourBuildings.ship(mason.at(-2, 0, 22), 6, "red");
        HarbourBuildings.ship(mason.at(24, 0, 3).turned(), 4, "light_blue");
    }

    private void trees() {
        crown(on(22, -17), 5, 4.2, "cherry");
        crown(on(30, -15), 3, 3.2, "cherry");
        crown(on(15, -24), 5, 3.4, "birch");
        crown(on(-22, 3), 4, 3, "oak");
        spruce(on(-24, -4), 11);
        spruce(on(-18, -8), 14);
        spruce(on(-13, -15), 12);
    }

    private static void crown(Mason site, int trunk, double radius, String wood) {
        int reach = (int) radius + 1;
        for (int y = -reach; y <= reach; y++) {
            for (int z = -reach; z <= reach; z++) {
                for (int x = -reach; x <= reach; x++) {
                    double out = Math.sqrt(x * x + z * z + (y < 0 ? 5 : 1.7) * y * y);
                    if (out + Mason.scatter(x + trunk, y, z) / 100.0 < radius + 0.5) {
                        site.set(x, trunk + y, z, wood + "_leaves");
                    }
                }
            }
        }
        site.fill(0, 0, 0, 0, trunk, 0, wood + "_log");
    }

    private static void spruce(Mason site, int height) {
        for (int y = 2; y <= height; y++) {
            site.drum((height - y) * 0.26 + (height - y) % 2 * 0.9, y, y, "spruce_leaves");
        }
        site.fill(0, 0, 0, 0, height - 3, 0, "spruce_log");
    }
}
