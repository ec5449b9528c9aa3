package example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crisol.plugin.*;

/** Reads a folder and writes one. */
public final class FolderCommand implements SimpleCommand {
    private static final Input IN = Input.positional("suite", DataKind.FOLDER, "Suite");
    private static final Output OUT = Output.main(Output.FOLDER, "Results");

    @Override
    public String id() {
        return "folder";
    }

    @Override
    public Declaration declaration(Registry registry) {
        return Declaration.of(id(), "Folder", "copy a file from one folder to another")
                .with(IN, OUT)
                .example(Example.of("Copy").with(IN, "galaxy-folder").expect("^ACGT$"));
    }

    @Override
    public void run(Job job) {
        try {
            Path out = Files.createDirectories(job.folder(OUT));
            Files.writeString(out.resolve("about.txt"), "a copy\n");
            Files.copy(job.source(IN).path().orElseThrow().resolve("in/a.fasta"), out.resolve("copy.fasta"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
