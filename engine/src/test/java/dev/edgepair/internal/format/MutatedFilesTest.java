package dev.edgepair.internal.format;

import static dev.edgepair.internal.format.SampleFiles.chunk;
import static dev.edgepair.internal.format.SampleFiles.gzip;
import static dev.edgepair.internal.format.SampleFiles.litematic;
import static dev.edgepair.internal.format.SampleFiles.palette;
import static dev.edgepair.internal.format.SampleFiles.raw;
import static dev.edgepair.internal.format.SampleFiles.region;
import static dev.edgepair.internal.format.SampleFiles.section;
import static dev.edgepair.internal.format.SampleFiles.sponge;
import static dev.edgepair.internal.format.SampleFiles.structure;
import static dev.edgepair.internal.format.SampleFiles.tag;
import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever happens to a valid file, it opens or is refused in one line: nothing else is thrown. */
class MutatedFilesTest {
    private static final int TRIES = 200;

    @Property(tries = 300, seed = "1")
    void sponges(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(seed % 4 == 0 ? gzip(sponge()) : raw(sponge()), seed));
    }

    @Property(tries = 300, seed = "2")
    void litematics(@ForAll long seed) throws IOException {
        var region = region("x:1,y:2,z:3", "x:-2,y:2,z:1", palette("air", "stone", "dirt"), 2, 1, 0, 2, 1);
        opensOrIsRefused(mutated(raw(litematic(region)), seed));
    }

    @Property(tries = 300, seed = "3")
    void structures(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(raw(structure()), seed));
    }

    @Property(tries = 300, seed = "4")
    void voxScenes(@ForAll long seed) throws IOException {
        Vox scene = new Vox()
                .model(2, 2, 2, 0, 0, 0, 1, 1, 1, 1, 2)
                .transform(0, 1, 0, Map.of(), Map.of("_r", "17", "_t", "1 -2 3"))
                .group(1, 2, 2)
                .shape(2, 0)
                .add("LAYR", 0, Map.of("_hidden", "0"), -1);
        opensOrIsRefused(mutated(scene.bytes(200), seed));
    }

    @Property(tries = 300, seed = "5")
    void chunks(@ForAll long seed, @ForAll Compression compression) throws IOException {
        var states = tag("{}").put("palette", palette("air", "dirt")).putLongArray("data", new long[256]);
        byte[] nbt = raw(chunk(0, 0, section(0, "stone"), tag("{Y:1b}").put("block_states", states)));
        byte[] packed = seed % 2 == 0
                ? SampleFiles.pack(mutated(nbt, seed), compression)
                : mutated(SampleFiles.pack(nbt, compression), seed);
        opensOrIsRefused(new SampleFiles.Mca()
                .add(0, 0, compression.ordinal() + 1, packed)
                .bytes());
    }

    @Property(tries = 300, seed = "6")
    void regionTables(@ForAll long seed) throws IOException {
        opensOrIsRefused(
                mutated(new SampleFiles.Mca().addStone(0, 0).addStone(1, 0).bytes(), seed));
    }

    @Property(tries = 200, seed = "7")
    void worlds(@ForAll long seed) throws IOException {
        Path world = Files.createTempDirectory("world");
        Path level = Files.write(world.resolve("level.dat"), mutated(raw(tag("{Data:{spawn:{pos:[I;1,2,3]}}}")), seed));
        Path region = Files.write(
                world.resolve("r.0.0.mca"),
                mutated(new SampleFiles.Mca().addStone(0, 0).addStone(1, 0).bytes(), seed));
        try {
            opensOrIsRefused(world);
        } finally {
            for (Path path : List.of(level, region, world)) {
                Files.delete(path);
            }
        }
    }

    @Property(tries = TRIES, seed = "8")
    void mcEditSchematics(@ForAll long seed) throws IOException {
        var file = SampleFiles.mcEdit("85 26:8 140/64 144:1 176", "53 55 63/64:8 175:8 139")
                .put(tag("""
                {AddBlocks:[B;0b,0b,0b,1b],SchematicaMapping:{'a:b':300s},Biomes:[B;1b,2b,3b,4b,5b,6b],
                TileEntities:[{x:1,y:0,z:0,color:3},{x:2,y:0,z:0,Item:'sapling'},{x:1,y:0,z:1,SkullType:3b},
                {x:2,y:0,z:1,Base:2,Patterns:[{Pattern:'b',Color:1}]},{x:2,y:1,z:0,Text1:'{"text":"§4a","bold":true}'}],
                Entities:[{id:'ItemFrame',Pos:[1d,1d,1d],Item:{id:35s}},{id:'Painting',Motive:'Pool',Pos:[1d,1d,1d]}]}"""));
        opensOrIsRefused(mutated(raw(file), seed));
    }

    @Property(tries = TRIES, seed = "9")
    void bedrockStructures(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(SampleFiles.mcStructure("2,1,2", "[0,1,2,3],[4,-1,-1,4]", """
                {name:'wool',states:{color:'red'}},{name:'frame'},{name:'wall_sign',states:{facing_direction:3}},
                {name:'chest'},{name:'water'}""", """
                1:{block_entity_data:{Item:{Name:'apple'}}},2:{block_entity_data:{Text:'a'}},3:{pairx:1}"""), seed));
    }

    @Property(tries = TRIES, seed = "10")
    void decoratedSchematics(@ForAll long seed) throws IOException {
        opensOrIsRefused(mutated(raw(tag("""
                {Schematic:{Version:3,DataVersion:4556,Width:2s,Height:1s,Length:1s,Offset:[I;1,2,3],
                Biomes:{Palette:{taiga:0},Data:[B;0b,0b]},Blocks:{Palette:{oak_sign:0,decorated_pot:1},Data:[B;0b,1b],
                BlockEntities:[{Pos:[I;0,0,0],Data:{front_text:{messages:[{text:'a',color:'#102030',extra:['b']}]}}},
                {Pos:[I;1,0,0],Data:{sherds:['a']}}]},Entities:[{Id:'armor_stand',Pos:[0d,1d,0d],
                Data:{Rotation:[1f,0f],Pose:{Head:[1f,2f,3f]},equipment:{head:{id:'a'}}}}]}}""")), seed));
    }

    @Property(tries = TRIES, seed = "11")
    void oldChunks(@ForAll long seed) throws IOException {
        var level = SampleFiles.oldChunk(0, 0, 0, 85, 0, 1, 700, 0).putByteArray("Biomes", new byte[256]);
        opensOrIsRefused(new SampleFiles.Mca()
                .add(0, 0, 3, mutated(raw(tag("{}").put("Level", level)), seed))
                .bytes());
    }

    @Property(tries = TRIES, seed = "12")
    void zips(@ForAll long seed, @ForAll boolean world) throws IOException {
        byte[] region = SampleFiles.regionOf("stone");
        byte[] zipped = world
                ? SampleFiles.zip(
                        "w/region/r.0.0.mca",
                        seed % 2 == 0 ? region : mutated(region, seed),
                        "w/level.dat",
                        raw(tag("{Data:{}}")))
                : SampleFiles.zip("a/b.schem", raw(sponge()));
        opensOrIsRefused(world && seed % 2 != 0 ? zipped : mutated(zipped, seed));
    }

    @Property(tries = TRIES, seed = "13")
    void blueprintsAndVoxMaterials(@ForAll long seed) throws IOException {
        Vox glass = new Vox().model(1, 1, 1, 0, 0, 0, 1).add("MATL", 1, Map.of("_type", "_glass", "_trans", "0.5"));
        opensOrIsRefused(mutated(seed % 2 == 0 ? SampleFiles.blueprint() : glass.bytes(200), seed));
    }

    private static void opensOrIsRefused(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("mutated", ""), content);
        try {
            opensOrIsRefused(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void opensOrIsRefused(Path path) {
        try {
            BlockSource source =
                    Formats.open(path, warning -> assertThat(warning).hasLineCount(1));
            source.chunks().forEach(pos -> assertThat(source.chunk(pos).pos()).isEqualTo(pos));
            assertThat(source.spawn().y()).isFinite();
            source.close();
        } catch (BadInputException e) {
            assertThat(e.getMessage())
                    .startsWith(path.toString())
                    .hasLineCount(1)
                    .doesNotContain("-Xmx");
        }
    }
}
