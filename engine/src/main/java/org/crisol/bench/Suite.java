package org.crisol.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crisol.io.Sources;
import org.crisol.plugin.Source;
import org.crisol.plugin.Spelling;
import org.crisol.seq.BadInputException;

/** The cases of a benchmark, in order, and the ways to choose among them. */
public record Suite(String name, List<Case> cases) {
    private static final List<String> BALIBASE_INPUTS = List.of(".tfa", ".in_tfa");
    private static final List<String> BALIBASE_REFERENCES = List.of(".xml", ".msf");
    private static final Pattern FULL_LENGTH = Pattern.compile("BB\\d{5}");

    public Suite {
        cases = List.copyOf(cases);
        Set<String> names = new HashSet<>();
        for (Case each : cases) {
            if (!names.add(each.name())) {
                throw new BadInputException(name + ": two cases are named '" + each.name() + "'");
            }
        }
    }

    /** From a folder with {@code in/} and {@code ref/}, a BAliBASE tree, or one of that tree's folders. */
    public static Suite read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder + ": there is no such folder; a suite is a BAliBASE tree, or a folder with in/ and ref/");
        }
        try {
            Path real = folder.toRealPath();
            List<Case> cases = Files.isDirectory(folder.resolve("in")) ? pairedCases(folder) : balibaseCases(real);
            if (cases.isEmpty()) {
                throw new BadInputException(folder + ": it has no case; a suite has in/NAME.fa and ref/NAME.fa, or"
                        + " BAliBASE's NAME.tfa beside NAME.xml or NAME.msf");
            }
            return new Suite(String.valueOf(real.getFileName()), cases);
        } catch (IOException e) {
            throw Sources.unreadable(Sources.stream(folder.toString(), InputStream.nullInputStream()), e);
        }
    }

    /** Each reference is a case, whose input is its own sequences. */
    public static Suite ofReferences(List<Source> references) {
        return new Suite(
                "references",
                references.stream()
                        .map(reference ->
                                new Case(nameOf(reference.name()), "", Optional.empty(), reference, Optional.empty()))
                        .toList());
    }

    /** A path or a dataset's name, less its folders and its extension. */
    static String nameOf(String path) {
        return path.replaceFirst("^.*/(?=.)", "").replaceFirst("(?<=.)\\.[A-Za-z_]\\w*(\\.gz)?$", "");
    }

    /** The cases whose names match one of the patterns, in which {@code *} is any text and {@code ?} any letter. */
    public Suite named(List<String> patterns) {
        return matching(patterns, Case::name, "case");
    }

    public Suite inGroups(List<String> patterns) {
        return matching(patterns, Case::group, "group");
    }

    /** The cases of a list, in its order. Each line has a name and, after a tab, may put the case in a group. */
    public Suite listed(String listName, String text) {
        Map<String, Case> byName = cases.stream().collect(Collectors.toMap(Case::name, each -> each));
        List<Case> listed = new ArrayList<>();
        for (String line : text.lines()
                .filter(each -> !each.isBlank() && !each.startsWith("#"))
                .toList()) {
            String[] cells = line.strip().split("\t", -1);
            Case found = byName.get(cells[0].strip());
            if (found == null) {
                throw new BadInputException(listName + ": " + name + " has no case '" + cells[0] + "'."
                        + Spelling.hint(cells[0], new TreeSet<>(byName.keySet())));
            }
            listed.add(cells.length > 1 ? found.inGroup(cells[1].strip()) : found);
        }
        if (listed.isEmpty()) {
            throw new BadInputException(listName + ": it names no case");
        }
        return new Suite(name, listed);
    }

    /** BAliBASE's full-length cases, on which its figures are usually given; all cases where there are none such. */
    public Suite standard() {
        List<Case> fullLength = cases.stream()
                .filter(each -> !each.group().isEmpty()
                        && FULL_LENGTH.matcher(each.name()).matches())
                .toList();
        return fullLength.isEmpty() ? this : new Suite(name, fullLength);
    }

    /** The first case and every {@code stride}-th after it. */
    public Suite every(int stride) {
        return new Suite(
                name,
                IntStream.range(0, cases.size())
                        .filter(i -> i % stride == 0)
                        .mapToObj(cases::get)
                        .toList());
    }

    private Suite matching(List<String> patterns, Function<Case, String> key, String noun) {
        List<String> keys = cases.stream().map(key).distinct().toList();
        Set<String> chosen = new HashSet<>();
        for (String pattern : patterns) {
            String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
            List<String> found = keys.stream()
                    .filter(Pattern.compile(regex).asMatchPredicate())
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(
                        name + ": no " + noun + " matches '" + pattern + "'." + Spelling.hint(pattern, keys));
            }
            chosen.addAll(found);
        }
        return new Suite(
                name,
                cases.stream().filter(each -> chosen.contains(key.apply(each))).toList());
    }

    private static List<Case> pairedCases(Path folder) throws IOException {
        Map<String, Path> references = new HashMap<>();
        for (Path file : Files.isDirectory(folder.resolve("ref")) ? entries(folder.resolve("ref")) : List.<Path>of()) {
            Path other = references.put(nameOf(file.toString()), file);
            if (other != null) {
                throw new BadInputException(file + ": it and " + other + " are references of one case; keep one");
            }
        }
        List<Case> cases = new ArrayList<>();
        for (Path input : entries(folder.resolve("in"))) {
            String name = nameOf(input.toString());
            Path reference = references.get(name);
            if (reference == null) {
                throw new BadInputException(input + ": there is no reference of that name in " + folder.resolve("ref"));
            }
            cases.add(new Case(name, "", Optional.of(Sources.file(input)), Sources.file(reference), Optional.empty()));
        }
        return cases;
    }

    private static List<Case> balibaseCases(Path folder) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path entry : entries(folder)) {
            for (Path file : Files.isDirectory(entry) ? entries(entry) : List.of(entry)) {

                if (BALIBASE_INPUTS.stream().anyMatch(file.toString()::endsWith)) {
                    cases.add(balibaseCase(file));
                }
            }
        }
        return cases;
    }

    private static Case balibaseCase(Path input) {
        String name = nameOf(input.toString());
        List<Source> references = BALIBASE_REFERENCES.stream()
                .map(extension -> input.resolveSibling(name + extension))
                .filter(Files::exists)
                .map(Sources::file)
                .toList();
        if (references.isEmpty()) {
            throw new BadInputException(input + ": no .xml or .msf reference lies beside it");
        }
        String group = input.getName(Math.max(0, input.getNameCount() - 2)).toString();
        return new Case(
                name,
                group,
                Optional.of(Sources.file(input)),
                references.get(0),
                references.stream().skip(1).findFirst());
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
