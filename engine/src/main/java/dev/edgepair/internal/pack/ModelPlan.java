package dev.edgepair.internal.pack;

import dev.edgepair.internal.pack.model.BlockStateFile;
import dev.edgepair.internal.pack.model.Model;
import dev.edgepair.internal.pack.model.ModelPlacement;
import dev.edgepair.internal.pack.model.Models;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sound models that a blockstate file gives one state: for each of its parts, those to choose among. */
final class ModelPlan {
    record Choice(Model model, ModelPlacement placement) {}

    final BlockStateFile file;
    final List<List<ModelPlacement>> listed;
    final List<List<Choice>> parts = new ArrayList<>();

    private long faces;
    private boolean builtIn = true;
    private boolean onlyParticles = true;
    private @Nullable String loader;

    private ModelPlan(Models models, BlockStateFile file, BlockState state) {
        this.file = file;
        listed = file.partsOf(state);
        for (List<ModelPlacement> placements : listed) {
            List<Choice> choices = new ArrayList<>();
            for (ModelPlacement placement : placements) {
                Model model = models.model(placement.model()).orElse(null);
                if (model != null) {
                    choices.add(new Choice(model, placement));
                    faces += model.faceCount();
                    builtIn &= model.isBuiltIn();
                    onlyParticles &= model.isOnlyParticles();
                    loader = loader != null ? loader : model.loader();
                }
            }
            if (!choices.isEmpty()) {
                parts.add(choices);
            }
        }
        requireFewFaces();
    }

    /** Null if no pack has a sound blockstate file for it. */
    static @Nullable ModelPlan of(Models models, BlockState state) {
        BlockStateFile file =
                models.blockStateFile(ResourceId.parse(state.name())).orElse(null);
        return file == null ? null : new ModelPlan(models, file, state);
    }

    private void requireFewFaces() {
        long all = 0;
        for (int index = 0, count = mostChoices(); index < count; index++) {
            for (List<Choice> part : parts) {
                all += Math.max(
                        1, part.get(Math.min(index, part.size() - 1)).model.faceCount());
            }
            if (all > PackLimits.BLOCK_FACES) {
                throw PackLimits.passed(
                        file.file(), "one state has more than the limit of " + PackLimits.BLOCK_FACES + " faces");
            }
        }
    }

    int mostChoices() {
        int most = 1;
        for (List<Choice> part : parts) {
            most = Math.max(most, part.size());
        }
        return most;
    }

    /** Whether it names models, and none of them could be read. */
    boolean isBroken() {
        return parts.isEmpty() && !listed.isEmpty();
    }

    boolean hasFaces() {
        return faces > 0;
    }

    boolean isBuiltIn() {
        return builtIn;
    }

    boolean isOnlyParticles() {
        return onlyParticles && !parts.isEmpty();
    }

    /** What code one of its models needs. */
    @Nullable
    String loader() {
        return loader;
    }
}
