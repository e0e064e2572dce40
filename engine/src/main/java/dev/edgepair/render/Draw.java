package dev.edgepair.render;

/** One mesh in view, as a backend gets it. */
public final class Draw {
    final Mesh mesh;
    private final float x;
    private final float y;
    private final float z;
    private final int facings;
    private final boolean backdrop;
    private final int[] translucent;

    Draw(Mesh mesh, Vec3 origin, int facings, boolean backdrop, int[] translucent) {
        this.mesh = mesh;
        this.x = (float) origin.x();
        this.y = (float) origin.y();
        this.z = (float) origin.z();
        this.facings = facings;
        this.backdrop = backdrop;
        this.translucent = translucent;
    }

    /** The slot that the mesh was uploaded to. */
    public int slot() {
        return mesh.slot;
    }

    /** The mesh's origin, relative to the camera. */
    public float x() {
        return x;
    }

    public float y() {
        return y;
    }

    public float z() {
        return z;
    }

    /** False if every quad of that group faces away. The backend still culls the other back faces. */
    public boolean shows(Facing facing) {
        return (facings >> facing.ordinal() & 1) != 0;
    }

    /** Whether fog and cutting planes leave this mesh alone. */
    public boolean isBackdrop() {
        return backdrop;
    }

    public int translucentCount() {
        return translucent.length;
    }

    /** The translucent quad to blend {@code n}th: they come farthest first. */
    public int translucentQuad(int n) {
        return translucent[n];
    }
}
