package dev.edgepair.soft.internal.texture;

/**
 * How textures are filtered. All but {@code kind} concern the per-channel filter alone.
 *
 * @param crisp whether the second filter stays within the pixel's footprint, so that near texels keep their edges
 */
public record FilterOptions(
        Kind kind,
        Source frequencies,
        Controller controller,
        First first,
        Second second,
        boolean crisp,
        Channels channels) {
    /** Whether the filter is the area filter, which needs all of each pixel's footprint. */
    public boolean isArea() {
        return kind == Kind.PER_CHANNEL && first == First.AREA;
    }

    public enum Kind {
        NEAREST,
        MIP,
        PER_CHANNEL
    }

    /** Where the {@link Frequencies} come from. */
    public enum Source {
        /** Measured at load, over all of a texture's frames. */
        STORED,
        COMPRESSION,
        /** Measured on the frame that is showing, when it changes. */
        RUNTIME,
        /** Given with the texture; measured at load if it has none. */
        SUPPLIED
    }

    /** The box that averages an aliasing channel over its sampling period. */
    public enum First {
        MIP_BOX,
        ANISOTROPIC,
        ISOTROPIC,
        AREA
    }

    /** The filter that the application asks for, cheapest first. */
    public enum Second {
        POINT,
        BILINEAR,
        TRILINEAR
    }
}
