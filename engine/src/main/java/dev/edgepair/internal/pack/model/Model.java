package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model with all that it inherits. */
public final class Model {
    private static final int MAX_REFERENCES = 128;

    private final Map<String, String> textures = new HashMap<>();
    private final Set<String> blended = new HashSet<>();
    private final boolean builtIn;
    private List<Element> elements = List.of();
    private boolean shaped;
    private @Nullable String loader;
    private boolean ambientOcclusion = true;

    /** The model's own file comes first, and its furthest ancestor last. */
    Model(List<ModelFile> lineage) {
        builtIn = lineage.get(0).builtIn();
        for (int i = lineage.size() - 1; i >= 0; i--) {
            ModelFile file = lineage.get(i);
            textures.putAll(file.textures());
            blended.removeAll(file.textures().keySet());
            blended.addAll(file.blended());
            loader = file.loader() != null ? file.loader() : loader;
            if (file.elements() != null) {
                shaped = true;
                elements = file.elements();
            }
            if (file.ambientOcclusion() != null) {
                ambientOcclusion = file.ambientOcclusion();
            }
        }
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    /** What makes its shape, if that is code and not elements. */
    public @Nullable String loader() {
        return loader;
    }

    /** Whether it names a texture for particles and says nothing of a shape: the mark of a block drawn in code. */
    public boolean isOnlyParticles() {
        return !shaped && textures.containsKey("particle");
    }

    public boolean ambientOcclusion() {
        return ambientOcclusion;
    }

    /** The most faces that {@link #faces} can give. */
    public int faceCount() {
        int count = 0;
        for (Element element : elements) {
            count += element.faces().size();
        }
        return count;
    }

    public List<ModelFace> faces(ModelPlacement placement) {
        List<ModelFace> faces = new ArrayList<>();
        for (Element element : elements) {
            faces.addAll(element.place(placement, this));
        }
        return faces;
    }

    public List<float[]> boxes(ModelPlacement placement) {
        List<float[]> boxes = new ArrayList<>();
        for (Element element : elements) {
            boxes.add(element.bounds(placement));
        }
        return boxes;
    }

    /** Follows {@code #variables}; a face may leave out the mark. One that leads nowhere keeps it, and is missing. */
    ResourceId texture(String reference) {
        String name = textures.getOrDefault(reference, reference);
        for (int step = 0; step < MAX_REFERENCES && name.startsWith("#"); step++) {
            name = textures.getOrDefault(name.substring(1), name);
        }
        return ResourceId.parse(name);
    }

    boolean blends(String reference) {
        String name = reference;
        for (int step = 0; step < MAX_REFERENCES && name != null && !blended.isEmpty(); step++) {
            String variable = name.startsWith("#") ? name.substring(1) : name;
            if (blended.contains(variable)) {
                return true;
            }
            name = textures.get(variable);
        }
        return false;
    }
}
