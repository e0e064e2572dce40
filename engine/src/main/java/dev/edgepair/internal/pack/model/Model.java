package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.pack.source.ResourceId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model with all that it inherits. */
public final class Model {
    private static final int MAX_REFERENCES = 128;

    private final Map<String, String> textures = new HashMap<>();
    private List<Element> elements = List.of();
    private boolean ambientOcclusion = true;

    /** The model's own file comes first, and its furthest ancestor last. */
    Model(List<ModelFile> lineage) {
        for (int i = lineage.size() - 1; i >= 0; i--) {
            ModelFile file = lineage.get(i);
            textures.putAll(file.textures());
            if (file.elements() != null) {
                elements = file.elements();
            }
            if (file.ambientOcclusion() != null) {
                ambientOcclusion = file.ambientOcclusion();
            }
        }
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
}
