package dev.edgepair.soft.internal.walk;

/** What the shader asks of the interpolator. */
public interface Interpolator {
    void prepare(Fragments batch, Stage stage);
}
