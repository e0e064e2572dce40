package dev.edgepair.demo.internal.life;

import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.world.Block;
import dev.edgepair.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds who lives in a chunk, from its place and its blocks alone. */
final class Habitat {
    /** How many times farther than an animal a flag or a sail is seen. */
    static final double LANDMARK_REACH = 2;

    private static final int SIDE = Pasture.SIDE;
    private static final Luck NATURE = new Luck(1986);
    private static final double HERDS = 0.3;
    private static final double FLOCKS = 0.07;
    private static final double FLAGS = 0.08;
    private static final double BOATS = 0.4;
    private static final int HOMES_TRIED = 6;
    private static final int CELLS_AN_ANIMAL = 24;
    private static final int TALLEST_TREE = 16;
    private static final int FLAG_HEIGHT = 7;
    private static final int FLIGHT_HEIGHT = 8;

    private final World world;
    private final int west;
    private final int north;
    private final Luck luck;
    private final List<Resident> residents = new ArrayList<>();

    private Habitat(World world, int chunkX, int chunkZ) {
        this.world = world;
        west = chunkX * SIDE;
        north = chunkZ * SIDE;
        luck = NATURE.of(chunkX).of(chunkZ);
    }

    /** Someone's build gets animals on its grass and fish in its ponds, but no flag, boat or flock that they did not make. */
    static List<Resident> residentsOf(World world, int chunkX, int chunkZ) {
        var habitat = new Habitat(world, chunkX, chunkZ);
        if (habitat.luck.share(1) < HERDS) {
            habitat.settleHerd();
        }
        if (habitat.luck.share(2) < FLOCKS && !world.isFinite()) {
            habitat.settleFlock();
        }
        if (habitat.luck.share(3) < FLAGS && !world.isFinite()) {
            habitat.raiseFlag();
        }
        habitat.settleLake();
        return habitat.residents;
    }

    private void settleHerd() {
        for (int attempt = 0; attempt < HOMES_TRIED; attempt++) {
            int x = west + luck.of(4).below(SIDE, attempt);
            int z = north + luck.of(5).below(SIDE, attempt);
            int top = world.surface(x, z).orElse(World.MIN_Y);
            for (int y = top; y > top - TALLEST_TREE; y--) {
                Optional<Bestiary.Beast> beast = beastOn(x, y, z);
                if (beast.isPresent()
                        && Pasture.canStand(world, x, y, z)
                        && graze(beast.get(), new Pasture(world, x, y, z))) {
                    return;
                }
            }
        }
    }

    private Optional<Bestiary.Beast> beastOn(int x, int y, int z) {
        Block ground = world.get(x, y - 1, z);
        if (ground.path().equals("snow_block") || ground.property("snowy").equals("true")) {
            return Optional.of(Bestiary.SNOW_TUFTLE);
        }
        return switch (ground.path()) {
            case "grass_block" ->
                Optional.of(List.of(Bestiary.TUFTLE, Bestiary.STILTER, Bestiary.MOSSBACK)
                        .get(luck.below(3, 6)));
            case "sand" -> Optional.of(Bestiary.MOSSBACK);
            default -> Optional.empty();
        };
    }

    /** The third of a herd is a calf. Returns whether there is room for any. */
    private boolean graze(Bestiary.Beast beast, Pasture pasture) {
        int count = Math.min(2 + luck.below(2, 7), pasture.size() / CELLS_AN_ANIMAL);
        for (int i = 0; i < count; i++) {
            residents.add(new Grazer(world, beast, pasture, luck.of(8).of(i), i == 2 ? 0.6 : 1));
        }
        return count > 0;
    }

    private void settleFlock() {
        IntStream.range(0, SIDE * SIDE / 4)
                .flatMap(i -> world.surface(west + i % (SIDE / 2) * 2, north + i / (SIDE / 2) * 2).stream())
                .max()
                // In steps, so that most building below leaves the birds where they are.
                .ifPresent(highest -> residents.add(circuitAt((highest & -4) + FLIGHT_HEIGHT, 9)::fly));
    }

    private void raiseFlag() {
        int x = west + 2 + luck.below(SIDE / 2, 10);
        int z = north + 2 + luck.below(SIDE - 4, 11);
        int top = world.surface(x, z).orElse(World.MIN_Y);
        int y = Pasture.canStand(world, x, top, z) ? top : top - 1;
        boolean open = IntStream.range(0, 4)
                .allMatch(downwind -> world.surface(x + downwind, z).orElse(y) < y + FLAG_HEIGHT / 2);
        if (open && beastOn(x, y, z).isPresent() && Pasture.canStand(world, x, y, z)) {
            Cloth cloth = luck.share(12) < 0.5 ? Cloth.RED_FLAG : Cloth.GOLD_FLAG;
            residents.add(puppeteer -> {
                if (puppeteer.stand(x + 0.5, y, z + 0.5, 0, LANDMARK_REACH)) {
                    puppeteer.show(Bestiary.FLAGPOLE, puppeteer.figure(), QuadsBuilder.SKY_LIT);
                    puppeteer.show(cloth);
                }
            });
        }
    }

    private void settleLake() {
        int y = world.surface(west + SIDE / 2, north + SIDE / 2).orElse(World.MIN_Y);
        if (isOpenWater(y, 4)) {
            Circuit shoal = circuitAt(y, 13);
            residents.add(puppeteer -> shoal.swim(puppeteer, world));
            if (luck.share(14) < BOATS && !world.isFinite() && isOpenWater(y, 5)) {
                residents.add(circuitAt(y, 15)::sail);
            }
        }
    }

    private boolean isOpenWater(int y, int radius) {
        for (int dz = -radius; dz < radius; dz++) {
            for (int dx = -radius; dx < radius; dx++) {
                int x = west + SIDE / 2 + dx;
                int z = north + SIDE / 2 + dz;
                boolean inCircle = Math.hypot(dx + 0.5, dz + 0.5) <= radius;
                if (inCircle && !(world.shape(x, y - 1, z).holdsWater() && Pasture.isClear(world.shape(x, y, z)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Circuit circuitAt(int y, int subject) {
        return new Circuit(west + SIDE / 2.0, y, north + SIDE / 2.0, luck.of(subject));
    }
}
