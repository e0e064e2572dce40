package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.BlockLook.Variant;
import dev.edgepair.internal.pack.model.BlockStateFile;
import dev.edgepair.internal.pack.model.Model;
import dev.edgepair.internal.pack.model.ModelFace;
import dev.edgepair.internal.pack.model.ModelPlacement;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.pack.sprite.Argb;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Makes a state's look from its blockstate file, models and textures. Thread-safe. */
final class Baker {
    /** Where a plant may stand, in sixteenths from the middle of its block, so that a meadow shows no rows. */
    private static final int[][] SCATTER = {{0, 0}, {2, 1}, {-1, 2}, {-2, -1}, {1, -2}, {-2, 2}, {2, -2}};

    /** A part shows this model where the position's draw is the first below {@code upTo}. */
    private record Choice(double upTo, Model model, ModelPlacement placement) {}

    private final Models models;
    private final Sprites sprites;
    private final Memo<List<Object>, Sprite> paintings = new Memo<>();
    /** States that differ only in what no model shows, such as a leaf's distance, share their quads. */
    private final Memo<List<Object>, BlockLook> shared = new Memo<>();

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
        List<List<ModelPlacement>> listed = file.get().partsOf(state);
        List<Object> key = List.of(listed, tint, traits.scattered(), traits.collides());
        BlockLook known = shared.find(key);
        if (known != null) {
            return Optional.of(known.with(traits));
        }
        List<List<Choice>> parts = new ArrayList<>();
        // One draw serves all parts, so the variants are the stretches between the parts' thresholds.
        SortedSet<Double> thresholds = new TreeSet<>(List.of(1.0));
        for (List<ModelPlacement> placements : listed) {
            List<Choice> choices = choices(placements);
            if (!choices.isEmpty()) {
                parts.add(choices);
                for (Choice choice : choices) {
                    thresholds.add(choice.upTo);
                }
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
            if (Math.max(faces, steps) > PackLimits.BLOCK_FACES) {
                throw PackLimits.passed(
                        file.get().file(), "one state has more than the limit of " + PackLimits.BLOCK_FACES + " faces");
            }
        }
        return faces == 0 && !listed.isEmpty()
                ? Optional.empty()
                : Optional.of(shared.keep(key, look(List.copyOf(thresholds), picks, tint, traits))
                        .with(traits));
    }

    private List<Choice> choices(List<ModelPlacement> placements) {
        List<ModelPlacement> sound = new ArrayList<>();
        double total = 0;
        for (ModelPlacement placement : placements) {
            if (models.model(placement.model()).isPresent()) {
                sound.add(placement);
                total += placement.weight();
            }
        }
        List<Choice> choices = new ArrayList<>();
        double sum = 0;
        for (ModelPlacement placement : sound) {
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
            List<DraftFace> faces = Twins.merge(new Overlaps(paintings).resolve(faces(picks.get(i), tint)));
            double from = i == 0 ? 0 : thresholds.get(i - 1);
            for (int place = 0; place < places; place++) {
                List<ModelQuad> quads = quads(faces, SCATTER[place]);
                variants.add(new Variant(from + (thresholds.get(i) - from) * (place + 1) / places, quads));
                covered &= BlockBounds.coveredSides(quads);
            }
        }
        List<Choice> first = picks.get(0);
        List<float[]> boxes = new ArrayList<>();
        for (Choice choice : first) {
            boxes.addAll(choice.model.boxes(choice.placement));
        }
        boolean ambientOcclusion = first.isEmpty() || first.get(0).model.ambientOcclusion();
        return new BlockLook(variants, BlockBounds.tidy(boxes, !traits.collides()), covered, ambientOcclusion, traits);
    }

    private List<DraftFace> faces(List<Choice> picked, int tint) {
        List<DraftFace> faces = new ArrayList<>();
        for (Choice choice : picked) {
            for (ModelFace face : choice.model.faces(choice.placement)) {
                int faceTint = face.tinted() ? tint : Argb.WHITE;
                var draft = new DraftFace(
                        face.patch(), sprites.get(face.texture()), faceTint, face.cullFace(), face.shade(), false);
                if (draft.layer() != null) {
                    faces.add(draft);
                }
            }
        }
        return faces;
    }

    private static List<ModelQuad> quads(List<DraftFace> faces, int[] shift) {
        List<ModelQuad> quads = new ArrayList<>();
        for (DraftFace face : faces) {
            Layer layer = face.layer();
            if (layer != null) {
                quads.add(face.on(face.patch().moved(shift[0] / 16.0, 0, shift[1] / 16.0))
                        .toQuad(layer));
            }
        }
        return List.copyOf(quads);
    }
}
