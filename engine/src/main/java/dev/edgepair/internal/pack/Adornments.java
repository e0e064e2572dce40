package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.figure.CodedShapes;
import dev.edgepair.internal.pack.figure.FigureFace;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.sprite.Sprites;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Decoration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns {@link CodedShapes} into quads. It is made on first need, so that plain builds never load its classes. */
final class Adornments {
    private final Baker baker;
    private final CodedShapes shapes;

    /** @param blocks the quads of a block by its name, or none if there is no such block */
    Adornments(PackStack packs, Sprites sprites, Baker baker, Function<String, List<ModelQuad>> blocks) {
        this.baker = baker;
        shapes = new CodedShapes(packs, sprites, name -> asFigure(blocks.apply(name)));
    }

    /** Null if no pack has that block's entity textures. */
    @Nullable
    List<ModelQuad> whole(BlockState state) {
        List<FigureFace> faces = shapes.whole(state);
        return faces == null ? null : baker.bake(drafts(faces));
    }

    List<DraftFace> extras(BlockState state, boolean builtIn) {
        return drafts(shapes.extras(state, builtIn));
    }

    List<ModelQuad> dressed(BlockState state, List<ModelQuad> plain, BlockEntity entity) {
        if (entity instanceof BlockEntity.Writing writing) {
            List<ModelQuad> quads = new ArrayList<>(plain);
            quads.addAll(Baker.quads(drafts(shapes.writing(state, writing))));
            return quads;
        }
        List<FigureFace> faces = shapes.adorned(state, entity);
        return faces.isEmpty() ? plain : baker.bake(drafts(faces));
    }

    List<ModelQuad> of(Decoration decoration) {
        List<DraftFace> faces = drafts(shapes.of(decoration));
        // Only a painting has faces in one plane. Painting one piece of armour over another would cost a texture a
        // pose.
        return decoration instanceof Decoration.Painting ? baker.bake(faces) : Baker.quads(faces);
    }

    private static List<DraftFace> drafts(List<FigureFace> faces) {
        List<DraftFace> drafts = new ArrayList<>();
        for (FigureFace face : faces) {
            Paint paint = Paint.of(face.sprite(), face.tint(), null);
            var draft = new DraftFace(face.patch(), paint, null, face.light(), face.twoSided());
            if (draft.layer() != null) {
                drafts.add(draft);
            }
        }
        return drafts;
    }

    private static List<FigureFace> asFigure(List<ModelQuad> quads) {
        List<FigureFace> faces = new ArrayList<>();
        for (ModelQuad quad : quads) {
            Patch patch = Patch.through(corner(quad, 0), corner(quad, 1), corner(quad, 3));
            Paint paint = quad.paint();
            faces.add(new FigureFace(
                    patch,
                    paint.sprite(),
                    paint.tint(),
                    quad.light(),
                    quad.material().twoSided()));
        }
        return faces;
    }

    private static double[] corner(ModelQuad quad, int corner) {
        float[] at = quad.positions();
        return new double[] {
            at[3 * corner], at[3 * corner + 1], at[3 * corner + 2], quad.uvs()[2 * corner], quad.uvs()[2 * corner + 1]
        };
    }
}
