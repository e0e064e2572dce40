package dev.edgepair.internal.pack.model;

import com.google.gson.JsonObject;
import dev.edgepair.BadInputException;
import dev.edgepair.internal.pack.source.Kind;
import dev.edgepair.internal.pack.source.Memo;
import dev.edgepair.internal.pack.source.Pack;
import dev.edgepair.internal.pack.source.PackFormat;
import dev.edgepair.internal.pack.source.PackLimits;
import dev.edgepair.internal.pack.source.PackStack;
import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads each blockstate file and model of a stack once, when first asked for. Thread-safe. */
public final class Models {
    private final PackStack packs;
    private final Memo<ResourceId, Optional<BlockStateFile>> blocks = new Memo<>();
    private final Memo<ResourceId, Optional<ModelFile>> files = new Memo<>();
    private final Memo<ResourceId, Optional<Model>> models = new Memo<>();

    public Models(PackStack packs) {
        this.packs = packs;
    }

    public Optional<BlockStateFile> blockStateFile(ResourceId block) {
        Optional<BlockStateFile> known = blocks.find(block);
        return known != null
                ? known
                : blocks.keep(block, Optional.ofNullable(packs.find(Kind.BLOCKSTATE, block, this::readBlockState)));
    }

    /** Empty, after one warning, if the model or an ancestor is absent, broken or its own ancestor. */
    public Optional<Model> model(ResourceId id) {
        Optional<Model> known = models.find(id);
        return known != null ? known : models.keep(id, resolve(id));
    }

    private Optional<ModelFile> file(ResourceId id) {
        if (ModelFile.isMesh(id.path())) {
            return Optional.of(ModelFile.ofMesh(id));
        }
        Optional<ModelFile> known = files.find(id);
        return known != null ? known : files.keep(id, Optional.ofNullable(packs.find(Kind.MODEL, id, Models::read)));
    }

    private Optional<Model> resolve(ResourceId id) {
        List<ResourceId> names = new ArrayList<>();
        List<ModelFile> lineage = new ArrayList<>();
        for (ResourceId name = id; name != null; ) {
            int seen = names.indexOf(name);
            if (seen >= 0) {
                // Whichever way the circle is entered, the warning is about the same member.
                ResourceId member =
                        Collections.min(names.subList(seen, names.size()), Comparator.comparing(ResourceId::toString));
                String file = lineage.get(names.indexOf(member)).file();
                packs.warn(Kind.MODEL, member, file + ": the model is its own parent or ancestor; skipped");
                return Optional.empty();
            }
            if (names.size() > PackLimits.PARENT_DEPTH) {
                throw PackLimits.passed(
                        lineage.get(0).file(), "has more than the limit of " + PackLimits.PARENT_DEPTH + " parents");
            }
            Optional<ModelFile> file = file(name);
            if (file.isEmpty()) {
                packs.warn(Kind.MODEL, name, "no pack has the model " + name + "; skipped");
                return Optional.empty();
            }
            names.add(name);
            lineage.add(file.get());
            name = file.get().parent();
        }
        return Optional.of(new Model(lineage));
    }

    private static @Nullable ModelFile read(Pack pack, ResourceId id) throws BadInputException {
        JsonObject json = pack.json(Kind.MODEL, id);
        return json == null
                ? null
                : ModelFile.parse(json, pack.describe(Kind.MODEL, id), pack.format() == PackFormat.BUILT_IN);
    }

    private @Nullable BlockStateFile readBlockState(Pack pack, ResourceId id) throws BadInputException {
        JsonObject json = pack.json(Kind.BLOCKSTATE, id);
        return json == null
                ? null
                : new BlockStateFile(json, pack.describe(Kind.BLOCKSTATE, id), packs.gameFormat(pack));
    }
}
