package dev.edgepair.demo.internal.cli;

/** The old name of {@link Workbench}. */
final class Studio extends Workbench {
    Studio(SceneOptions options, String backend) {
        super(options, backend);
    }
}
