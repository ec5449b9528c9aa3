package example;

import java.util.List;
import java.util.stream.Stream;
import org.crisol.plugin.*;
import org.crisol.plugin.Parameter.Trait;

/** Has a setting of every shape, and writes back those that it was given. */
public final class EchoCommand implements SimpleCommand {
    private static final Input FILES = Input.positional("first", DataKind.SEQUENCES, "First").count(Input.Count.OPTIONAL);
    private static final Parameter<String> MODE = choice("mode", "a", "b", "c").byDefault("A");
    private static final Parameter<Boolean> DEEP = Parameter.flag("deep", "Deep").onlyWhen(MODE, "b", "c");
    private static final Parameter<Integer> DEPTH = Parameter.whole("depth", "Depth", -9, 9).byDefault(1).onlyWhen(DEEP, "true");
    private static final Parameter<Double> RATE = Parameter.real("gap-rate", "Rate", -1, 1).byDefault(0.5).onlyWhen(MODE, "b").advanced();
    private static final Parameter<String> TABLE = Parameter.of("table", "Table", new ValueType.FileContent<>(DataKind.TEXT, text -> text.lines().findFirst().orElse(""))).onlyWhen(MODE, "c");
    private static final Parameter<String> KIND = choice("kind", "x", "y").advanced();
    private static final Parameter<Integer> SIZE = Parameter.whole("size", "Size", 0, 9).onlyWhen(KIND, "y");
    private static final Parameter<String> SIDE = choice("side", "left", "right");
    private static final Parameter<String> COLOURS = choice("colour", "red", "green", "blue").with(Trait.REPEATABLE);
    private static final Parameter<Integer> STEPS = Parameter.whole("step", "Step", 0, 9).with(Trait.REPEATABLE);
    private static final Parameter<String> NOTE = Parameter.of("note", "Note", new ValueType.Text<>("[^~]+", "text with no ~", text -> text)).help("As <b> & *so*.");
    private static final Parameter<Boolean> SHELL = Parameter.flag("shell", "Shell").with(Trait.COMMAND_LINE_ONLY);
    private static final Output MAIN = Output.main("txt", "Settings").when(KIND, "y", "tabular");
    private static final Output COPY = Output.extra("copy-out", "txt", "Copy #1 for $5");

    private static Parameter<String> choice(String name, String... ids) {
        return Parameter.choice(name, "The " + name, Stream.of(ids).map(id -> new Choice<>(id, "Take " + id, id)).toList());
    }

    @Override
    public String id() {
        return "echo";
    }

    @Override
    public Declaration declaration(Registry registry) {
        return Declaration.of(id(), "Echo", "write the settings back")
                .help("Markup_ such as *this, `that and |those stays text::\n- one\n  item\n- another")
                .with(FILES, MODE, DEEP, DEPTH, RATE, TABLE, KIND, SIZE, SIDE, COLOURS, STEPS, NOTE, SHELL, MAIN, COPY)
                .example(Example.of("Nested and repeated")
                        .with(MODE, "B").with(DEEP, true).with(DEPTH, -3).with(RATE, -0.25).with(KIND, "y").with(SIZE, 0)
                        .with(SIDE, "right").with(COLOURS, "red").with(COLOURS, "blue").with(STEPS, 4).with(STEPS, 0)
                        .expect("\\Amode=b\ndeep=true\ndepth=-3\ngap-rate=-0.25\nkind=y\nsize=0\nside=right\n"
                                + "colour=red\ncolour=blue\nstep=4\nstep=0\nthreads=")
                        .expect(COPY, "^copy$"))
                .example(Example.of("Files")
                        .with(FILES, "globins.fasta").with(MODE, "c").with(TABLE, "galaxy-gapped.fasta")
                        .expect("\\Afirst=\\S*globins.fasta\nmode=c\ntable=>a\nthreads="))
                .example(Example.of("Not in Galaxy").with(SHELL, true).expect("^shell=true$"));
    }

    @Override
    public void run(Job job) {
        job.write(out -> {
            for (Source source : job.sources(FILES)) {
                out.write("first=" + source.name() + "\n");
            }
            for (Parameter<?> parameter : declaration(job.registry()).parameters()) {
                for (Object value : job.arguments().isGiven(parameter) ? job.arguments().all(parameter) : List.of()) {
                    out.write(parameter.name() + "=" + value + "\n");
                }
            }
            out.write("threads=" + job.context().workers().threads() + "\n");
            out.write("heap=" + (Runtime.getRuntime().maxMemory() >> 20) + "\n");
        });
        job.write(COPY, Document.of("copy\n"));
    }
}
