package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.BlockLook.Form;
import dev.edgepair.internal.pack.BlockLook.Traits;
import dev.edgepair.internal.pack.ModelPlan.Choice;
import dev.edgepair.internal.pack.Tints.Tint;
import dev.edgepair.internal.pack.model.ModelFace;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.sprite.Sprite;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.render.Layer;
import java.util.ArrayList;
import java.util.List;

/** Makes a state's quads from its models and their textures. Thread-safe. */
final class Baker {
    private final Sprites sprites;
    private final Memo<List<Object>, Overpainting> paintings = new Memo<>();
    /** States that differ only in what no model shows, such as a leaf's distance, share their quads. */
    private final Memo<List<Object>, Form> shared = new Memo<>();

    Baker(Sprites sprites) {
        this.sprites = sprites;
    }

    /** @param extra faces that the game adds in code */
    Form bake(ModelPlan plan, Tint tint, Traits traits, List<DraftFace> extra) {
        if (!extra.isEmpty()) {
            return form(plan, tint, traits, extra);
        }
        List<Object> key = List.of(
                plan.listed, plan.isBuiltIn(), tint.color(), tint.map() != null, traits.scattered(), traits.collides());
        Form known = shared.find(key);
        return known != null ? known : shared.keep(key, form(plan, tint, traits, extra));
    }

    /** The quads of faces that no model gave. */
    List<ModelQuad> bake(List<DraftFace> faces) {
        return quads(Twins.merge(new Overlaps(paintings).resolve(faces)));
    }

    private Form form(ModelPlan plan, Tint tint, Traits traits, List<DraftFace> extra) {
        List<float[]> boxes = new ArrayList<>();
        for (List<Choice> part : plan.parts) {
            boxes.addAll(part.get(0).model().boxes(part.get(0).placement()));
        }
        boxes = BlockBounds.tidy(boxes, !traits.collides());
        boolean occluded =
                plan.parts.isEmpty() || plan.parts.get(0).get(0).model().ambientOcclusion();
        if (plan.mostChoices() > 1) {
            var variants = new WeightedVariants(
                    runningWeights(plan),
                    plan.file.isMultipart(),
                    plan.file.gameFormat(),
                    choices -> bake(faces(plan, choices, tint, extra)));
            int covered = -1;
            for (int index = 0; index < plan.mostChoices() && covered != 0; index++) {
                covered &= BlockBounds.coveredSides(variants.nth(index));
            }
            return new Form(variants, boxes, covered, occluded, true);
        }
        List<DraftFace> faces =
                Twins.merge(new Overlaps(paintings).resolve(faces(plan, new int[plan.parts.size()], tint, extra)));
        boolean builtIn = true;
        for (DraftFace face : faces) {
            builtIn &= face.sprite().isBuiltIn();
        }
        if (builtIn && traits.scattered()) {
            return new Form(scattered(faces), boxes, 0, occluded, false);
        }
        List<ModelQuad> quads = quads(faces);
        return new Form(new Variants.Fixed(quads), boxes, BlockBounds.coveredSides(quads), occluded, !builtIn);
    }

    private static int[][] runningWeights(ModelPlan plan) {
        int[][] totals = new int[plan.parts.size()][];
        for (int part = 0; part < totals.length; part++) {
            totals[part] = new int[plan.parts.get(part).size()];
            long sum = 0;
            for (int choice = 0; choice < totals[part].length; choice++) {
                sum += plan.parts.get(part).get(choice).placement().weight();
                totals[part][choice] = (int) Math.min(sum, Integer.MAX_VALUE);
            }
        }
        return totals;
    }

    private List<DraftFace> faces(ModelPlan plan, int[] choices, Tint blockTint, List<DraftFace> extra) {
        List<DraftFace> faces = new ArrayList<>();
        for (int part = 0; part < choices.length; part++) {
            Choice choice = plan.parts.get(part).get(choices[part]);
            for (ModelFace face : choice.model().faces(choice.placement())) {
                Sprite sprite = sprites.get(face.texture());
                Tint tint = face.tinted() ? blockTint : Tint.NONE;
                Paint paint = Paint.of(face.blended() ? sprite.blended() : sprite, tint.color(), tint.map());
                var draft = new DraftFace(face.patch(), paint, face.cullFace(), face.light(), false);
                if (draft.layer() != null) {
                    faces.add(draft);
                }
            }
        }
        faces.addAll(extra);
        return faces;
    }

    private static Variants scattered(List<DraftFace> faces) {
        List<List<ModelQuad>> spots = new ArrayList<>();
        for (int[] shift : Variants.Scattered.SHIFTS) {
            List<DraftFace> moved = new ArrayList<>();
            for (DraftFace face : faces) {
                moved.add(face.on(face.patch().moved(shift[0] / 16.0, 0, shift[1] / 16.0)));
            }
            spots.add(quads(moved));
        }
        return new Variants.Scattered(spots);
    }

    /** The quads of faces that are known not to overlap. */
    static List<ModelQuad> quads(List<DraftFace> faces) {
        List<ModelQuad> quads = new ArrayList<>();
        for (DraftFace face : faces) {
            Layer layer = face.layer();
            if (layer != null) {
                quads.add(face.toQuad(layer));
            }
        }
        return List.copyOf(quads);
    }
}
