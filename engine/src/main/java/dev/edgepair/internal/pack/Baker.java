package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.BlockLook.Variant;
import dev.edgepair.internal.pack.model.BlockStateFile;
import dev.edgepair.internal.pack.model.Model;
import dev.edgepair.internal.pack.model.ModelFace;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.model.Placement;
import dev.edgepair.internal.pack.source.Limits;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Makes a state's look from its blockstate file, models and textures. Not thread-safe. */
final class Baker {
    /** Where a plant may stand, in sixteenths from the middle of its block, so that a meadow shows no rows. */
    private static final int[][] SCATTER = {{0, 0}, {2, 1}, {-1, 2}, {-2, -1}, {1, -2}, {-2, 2}, {2, -2}};

    /** A part shows this model where the position's draw is the first below {@code upTo}. */
    private record Choice(double upTo, Model model, Placement placement) {}

    private final Models models;
    private final Sprites sprites;
    private final Overlaps overlaps = new Overlaps();

    Baker(Models models, Sprites sprites) {
        this.models = models;
        this.sprites = sprites;
    }

    boolean knows(BlockState state) {
        return models.blockStateFile(ResourceId.parse(state.name())).isPresent();
    }

    /** Empty if the block has no blockstate file, or if the models that it names are broken or have no faces. */
    Optional<BlockLook> bake(BlockState state, int tint, Traits traits) {
        Optional<BlockStateFile> file = models.blockStateFile(ResourceId.parse(state.name()));
        if (file.isEmpty()) {
            return Optional.empty();
        }
        List<List<Placement>> listed = file.get().partsOf(state);
        List<List<Choice>> parts = new ArrayList<>();
        // One draw serves all parts, so the variants are the stretches between the parts' thresholds.
        SortedSet<Double> thresholds = new TreeSet<>(List.of(1.0));
        for (List<Placement> placements : listed) {
            List<Choice> choices = choices(placements);
            if (!choices.isEmpty()) {
                parts.add(choices);
                choices.forEach(choice -> thresholds.add(choice.upTo));
            }
        }
        List<List<Choice>> picks = new ArrayList<>();
        long faces = 0;
        long steps = 0;
        for (double upTo : thresholds) {
            picks.add(pick(parts, upTo));
            for (Choice choice : picks.get(picks.size() - 1)) {
                faces += choice.model.faceCount();
            }
            steps += parts.size();
            if (Math.max(faces, steps) > Limits.BLOCK_FACES) {
                throw Limits.passed(
                        file.get().file(), "one state has more than the limit of " + Limits.BLOCK_FACES + " faces");
            }
        }
        return faces == 0 && !listed.isEmpty()
                ? Optional.empty()
                : Optional.of(look(List.copyOf(thresholds), picks, tint, traits));
    }

    private List<Choice> choices(List<Placement> placements) {
        List<Placement> sound = new ArrayList<>(placements);
        sound.removeIf(placement -> models.model(placement.model()).isEmpty());
        double total = 0;
        for (Placement placement : sound) {
            total += placement.weight();
        }
        List<Choice> choices = new ArrayList<>();
        double sum = 0;
        for (Placement placement : sound) {
            sum += placement.weight();
            choices.add(new Choice(sum / total, models.model(placement.model()).orElseThrow(), placement));
        }
        return choices;
    }

    private static List<Choice> pick(List<List<Choice>> parts, double upTo) {
        List<Choice> picked = new ArrayList<>();
        for (List<Choice> choices : parts) {
            int index = 0;
            while (choices.get(index).upTo < upTo) {
                index++;
            }
            picked.add(choices.get(index));
        }
        return picked;
    }

    private BlockLook look(List<Double> thresholds, List<List<Choice>> picks, int tint, Traits traits) {
        List<Variant> variants = new ArrayList<>();
        int covered = -1;
        int places = traits.scattered() ? SCATTER.length : 1;
        for (int i = 0; i < picks.size(); i++) {
            List<Face> faces = Twins.merge(overlaps.resolve(faces(picks.get(i), tint)));
            double from = i == 0 ? 0 : thresholds.get(i - 1);
            for (int place = 0; place < places; place++) {
                List<ModelQuad> quads = quads(faces, SCATTER[place]);
                variants.add(new Variant(from + (thresholds.get(i) - from) * (place + 1) / places, quads));
                covered &= Outline.coveredSides(quads);
            }
        }
        List<Choice> first = picks.get(0);
        List<float[]> boxes = new ArrayList<>();
        first.forEach(choice -> boxes.addAll(choice.model.boxes(choice.placement)));
        boolean ambientOcclusion = first.isEmpty() || first.get(0).model.ambientOcclusion();
        return new BlockLook(variants, Outline.tidy(boxes, !traits.collides()), covered, ambientOcclusion, traits);
    }

    private List<Face> faces(List<Choice> picked, int tint) {
        List<Face> faces = new ArrayList<>();
        for (Choice choice : picked) {
            for (ModelFace face : choice.model.faces(choice.placement)) {
                int faceTint = face.tinted() ? tint : Argb.WHITE;
                faces.add(new Face(
                        face.patch(), sprites.get(face.texture()), faceTint, face.cullFace(), face.shade(), false));
            }
        }
        faces.removeIf(face -> face.layer() == null);
        return faces;
    }

    private static List<ModelQuad> quads(List<Face> faces, int[] shift) {
        List<ModelQuad> quads = new ArrayList<>();
        for (Face face : faces) {
            Layer layer = face.layer();
            if (layer != null) {
                quads.add(face.on(face.patch().moved(shift[0] / 16.0, 0, shift[1] / 16.0))
                        .toQuad(layer));
            }
        }
        return List.copyOf(quads);
    }
}
