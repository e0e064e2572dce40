package dev.edgepair.render;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * One mesh in view, as a backend gets it. A corner p lies at ({@link #x}, {@link #y}, {@link #z}) + {@link #transform}
 * × p from the camera. Only a backend with {@link Capability#TRANSFORMS} meets a transform, a light or a tint. Any
 * thread may read it while its frame is drawn.
 */
public final class Draw {
    final DrawList.Entry entry;
    final Mesh mesh;
    final Vec3 origin;
    private final float x;
    private final float y;
    private final float z;
    private final int facings;
    private final int[] translucent;

    Draw(DrawList.Entry entry, Vec3 origin, int facings, int[] translucent) {
        this.entry = entry;
        this.mesh = entry.mesh();
        this.origin = origin;
        this.x = (float) origin.x();
        this.y = (float) origin.y();
        this.z = (float) origin.z();
        this.facings = facings;
        this.translucent = translucent;
    }

    /** This draw, of a copy of its mesh that has the pose worked in. */
    Draw standIn(Mesh copy, Vec3 newOrigin) {
        var plain = new DrawList.Entry(entry.index(), copy, entry.x(), entry.y(), entry.z(), Pose.PLAIN, isBackdrop());
        return new Draw(plain, newOrigin, facings, translucent);
    }

    /** Sets {@code result} to a corner's place, relative to the camera. */
    Vector3d corner(int quad, int corner, Vector3d result) {
        return entry.pose().corner(mesh.quads, quad, corner, result).add(origin.x(), origin.y(), origin.z());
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

    /** False if {@link #transform} is the identity. */
    public boolean isTransformed() {
        return entry.pose().linear() != null;
    }

    /** Turns, scales and shears the mesh about its origin. It never mirrors or flattens: the engine does those. */
    public Matrix3dc transform() {
        Matrix3dc linear = entry.pose().linear();
        return linear != null ? linear : new Matrix3d();
    }

    /** The {@code 0xSSRRGGBB} that stands in for the open sky; {@link QuadsBuilder#SKY_LIT} changes nothing. */
    public int light() {
        return entry.pose().light();
    }

    /** A corner's light under {@link #light}: its share of the sky takes that share of it, and its own light stays. */
    public int lit(int cornerLight) {
        return entry.pose().lit(cornerLight);
    }

    /** The {@code 0xAARRGGBB} that multiplies every material's tint. */
    public int tint() {
        return entry.pose().tint();
    }

    /** A material's tint times {@link #tint}. */
    public int tinted(int materialTint) {
        return entry.pose().tinted(materialTint);
    }

    /** False if every quad of that group, as the mesh was built, faces away. The backend still culls the other back faces. */
    public boolean shows(Facing facing) {
        return (facings >> facing.ordinal() & 1) != 0;
    }

    /** Whether fog and cutting planes leave this mesh alone. */
    public boolean isBackdrop() {
        return entry.backdrop();
    }

    public int translucentCount() {
        return translucent.length;
    }

    /** The translucent quad to blend {@code n}th: they come farthest first. */
    public int translucentQuad(int n) {
        return translucent[n];
    }
}
