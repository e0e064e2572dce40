package dev.edgepair.demo.internal.scene;

/** What people have built in the {@link Harbour}. Each stands on its mason's origin, with its front to the south. */
final class HarbourBuildings {
    private static final int FOOTING = 5;

    private HarbourBuildings() {}

    /**
     * A half-timbered house, seven blocks wide, that runs north from its gable.
     *
     * @param roof what its stairs are cut from
     */
    static void house(Mason site, int length, int storeys, String wall, String roof) {
        int back = 1 - length;
        int eaves = 3 * storeys + 1;
        site.fill(-3, -FOOTING, back, 3, 0, 0, "stone_bricks");
        site.fill(-3, 1, back, 3, eaves, 0, wall);
        for (int step = 0; step <= 4; step++) {
            int half = 4 - step;
            int y = eaves + step;
            site.fill(-half, y, back, half, step == 0 ? y - 1 : y, 0, wall);
            if (half > 0) {
                site.fill(-half, y, back - 1, -half, y, 1, roof + "_stairs[facing=" + site.way("east") + "]");
                site.fill(half, y, back - 1, half, y, 1, roof + "_stairs[facing=" + site.way("west") + "]");
                site.fill(1 - half, y, 1, half - 1, half == 1 ? y : y - 1, 1, roof + "_slab[type=double]");
            } else {
                site.fill(0, y, back - 1, 0, y, 1, roof + "_slab");
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            int x = corner % 2 * 6 - 3;
            int z = corner / 2 * back;
            site.fill(x, 0, z, x, eaves, z, "stripped_spruce_log");
        }
        site.fill(-2, eaves, 0, 2, eaves, 0, "stripped_spruce_log[axis=" + site.way("x") + "]");
        windows(site, back, storeys);
        door(site, 0);
        site.fill(2, eaves + 1, back + 2, 2, eaves + 5, back + 2, "stone_bricks");
        site.set(2, eaves + 6, back + 2, "flower_pot");
    }

    private static void windows(Mason site, int back, int storeys) {
        for (int y = 2; y < 3 * storeys; y += 3) {
            for (int z = -2; z > back + 1; z -= 2) {
                for (int x = -3; x <= 3; x += 6) {
                    window(site, x, y, z, site.joinedAlongZ("glass_pane"), -x / 3, 0);
                }
            }
            for (int x = -1; y > 2 && x <= 1; x += 2) {
                window(site, x, y, 0, site.joinedAlongX("glass_pane"), 0, -1);
            }
        }
        window(site, 0, 3 * storeys + 2, 0, site.joinedAlongX("glass_pane"), 0, -1);
        site.set(-2, 0, 1, "flowering_azalea_leaves");
        site.set(2, 0, 1, "barrel[facing=up]");
        site.set(2, 1, 1, "lantern");
    }

    /** The houses are solid, so a window has a dark block behind it. */
    private static void window(Mason site, int x, int y, int z, String pane, int inwardX, int inwardZ) {
        site.set(x, y, z, pane);
        site.set(x + inwardX, y, z + inwardZ, "blue_terracotta");
    }

    private static void door(Mason site, int z) {
        site.set(0, 1, z, "spruce_door[half=lower,facing=" + site.way("north") + "]");
        site.set(0, 2, z, "spruce_door[half=upper,facing=" + site.way("north") + "]");
        site.set(0, 0, z + 1, "stone_brick_stairs[facing=" + site.way("north") + "]");
    }

    static void lighthouse(Mason site) {
        site.drum(3.7, -FOOTING, 0, "stone_bricks");
        for (int band = 0; band < 5; band++) {
            site.drum(
                    band < 2 ? 3.2 : 2.4, 1 + 3 * band, 3 + 3 * band, band % 2 == 0 ? "quartz_block" : "red_concrete");
        }
        site.set(0, 8, 2, "black_stained_glass");
        site.set(0, 14, 2, "black_stained_glass");
        site.set(2, 11, 0, "black_stained_glass");
        door(site, 3);
        site.fill(-3, 16, -3, 3, 16, 3, "polished_deepslate_slab[type=top]");
        site.drum(2.4, 16, 16, "polished_deepslate");
        for (int side = -3; side <= 3; side += 6) {
            site.fill(-2, 17, side, 2, 17, side, site.joinedAlongX("iron_bars"));
            site.fill(side, 17, -2, side, 17, 2, site.joinedAlongZ("iron_bars"));
            site.set(side, 17, -3, "lantern");
            site.set(side, 17, 3, "lantern");
        }
        site.drum(1.5, 17, 17, "quartz_block");
        site.drum(1.5, 18, 19, "yellow_stained_glass");
        site.fill(0, 18, 0, 0, 19, 0, "ochre_froglight");
        site.drum(2.4, 20, 20, "red_nether_brick_slab");
        site.drum(1.5, 20, 20, "red_concrete");
        site.set(0, 21, 0, "red_concrete");
        site.set(0, 22, 0, "lightning_rod[facing=up]");
    }

    static void windmill(Mason site) {
        site.drum(3.2, -FOOTING, 2, "cobblestone");
        site.drum(2.4, 3, 9, "smooth_sandstone");
        site.drum(3.2, 10, 10, "spruce_slab");
        site.drum(2.4, 10, 11, "spruce_planks");
        site.drum(1.5, 12, 12, "spruce_planks");
        site.set(0, 13, 0, "spruce_slab");
        door(site, 3);
        site.fill(0, 10, 2, 0, 10, 5, "stripped_dark_oak_log[axis=z]");
        for (int arm = 0; arm < 4; arm++) {
            int x = (arm & 1) * (2 - arm);
            int y = (~arm & 1) * (1 - arm);
            for (int out = 1; out <= 7; out++) {
                site.set(out * x, 10 + out * y, 4, "stripped_spruce_log[axis=" + (x == 0 ? "y]" : "x]"));
                for (int aside = 1; out > 1 && aside <= 2; aside++) {
                    site.set(out * x + aside * y, 10 + out * y - aside * x, 4, "white_wool");
                }
            }
        }
    }

    /** It runs south. */
    static void pier(Mason site, int length) {
        site.fill(-1, 0, 0, 1, 0, length, "oak_slab[type=top]");
        for (int z = length; z > 0; z -= 4) {
            for (int x = -2; x <= 2; x += 4) {
                site.fill(x, -FOOTING, z, x, 0, z, "spruce_log");
                site.fill(x, 1, z, x, z == length ? 2 : 1, z, "spruce_fence");
                site.set(x, 3, z, z == length ? "lantern" : "air");
            }
        }
        site.set(1, 1, length - 2, "barrel[facing=up]");
        site.set(-1, 1, length - 6, "chest[facing=east]");
    }

    /** A sloop with its bow to the east. The origin is just above the water. */
    static void ship(Mason site, int half, String stripe) {
        for (int x = -half; x <= half; x++) {
            int beam = x == half ? 0 : x > half - 3 || x == -half || half < 5 ? 1 : 2;
            site.fill(x, -1, 1 - Math.max(1, beam), x, x < half ? -1 : -2, Math.max(1, beam) - 1, "dark_oak_planks");
            site.fill(x, 0, -beam, x, 0, beam, "spruce_planks");
            site.fill(x, 1, -beam, x, 1, beam, x < 3 - half || x == half ? "oak_planks" : "oak_slab");
            site.fill(x, 1, 1 - beam, x, x < 3 - half || beam == 0 ? 0 : 1, beam - 1, "air");
        }
        site.fill(half + 1, 1, 0, half + 2, 1, 0, site.joinedAlongX("spruce_fence"));
        site.set(-half, 2, 0, "barrel[facing=up]");
        int top = 2 * half + 1;
        site.fill(1, 1, 0, 1, top + 1, 0, "spruce_fence");
        site.set(1, top + 2, 0, "lantern");
        for (int y = 3; y < top; y++) {
            int width = (top - y + 1) * (half + 1) / (top - 2);
            site.fill(-Math.max(0, width - 1), y, 0, 0, y, 0, y == 5 ? stripe + "_wool" : "white_wool");
            site.fill(2, y, 0, 1 + width * 2 / 3, width > 1 ? y : y - 1, 0, "white_wool");
        }
    }

    /** A market stall under a striped awning. */
    static void stall(Mason site, String color, String goods) {
        for (int x = -1; x <= 1; x++) {
            site.fill(x, 2, -1, x, 2, 0, (x == 0 ? "white" : color) + "_carpet");
            site.fill(x, 0, -1, x, 1, -1, x == 0 ? "air" : "oak_fence");
            site.set(x, 0, 0, x == 0 ? "barrel[facing=up]" : goods);
        }
    }
}
