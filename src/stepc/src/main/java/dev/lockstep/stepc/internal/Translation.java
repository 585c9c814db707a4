package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepParser;
import dev.lockstep.stepc.internal.messages.SourceLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One program, translated: a kernel file with the prelude and everything it includes. */
final class Translation {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^#include \"([^\"]+)\"");
    private static final String PRELUDE = "prelude.h";
    private static final int MOST_PARAMETERS = 10;

    final String name;
    final Symbols symbols = new Symbols();
    final List<Function> steps = new ArrayList<>();
    final StringBuilder constants = new StringBuilder();
    final StringBuilder plain = new StringBuilder();
    final StringBuilder traced = new StringBuilder();
    final GroupForms groupForms = new GroupForms(steps);
    final OpenClText openCl;

    private final KernelFolder folder;
    private final Set<Path> included = new HashSet<>();

    Translation(KernelFolder folder, Path file) throws IOException {
        this.folder = folder;
        this.name = folder.nameOf(file);
        this.openCl = new OpenClText(folder.standardHeader("device.h"));
        add(PRELUDE, folder.standardHeader(PRELUDE), file);
        include(file);
        Path forms = file.resolveSibling(file.getFileName().toString().replaceFirst("\\.cl$", Stepc.GROUP_FORMS));
        if (Files.exists(forms)) {
            includeGroupForms(forms);
        }
        groupForms.widenSteps(symbols.functions());
        steps.forEach(openCl::addLauncher);
        openCl.add(groupForms);
    }

    /** Headers come first, wherever they are named. Their lines stay behind empty, which keeps the line numbers. */
    private void includeGroupForms(Path file) throws IOException {
        if (!included.add(KernelFolder.absolute(file))) {
            return;
        }
        String text = KernelFolder.read(file);
        Matcher include = INCLUDE.matcher(text);
        while (include.find()) {
            includeGroupForms(locate(include.group(1), file, GroupForms.lineAt(text, include.start())));
        }
        groupForms.add(nameOf(file), include.replaceAll(""));
    }

    private void include(Path file) throws IOException {
        if (included.add(KernelFolder.absolute(file))) {
            add(nameOf(file), KernelFolder.read(file), file);
        }
    }

    private void add(String fileName, String text, Path file) throws IOException {
        SourceFile source = SourceFile.parse(fileName, text);
        for (StepParser.ItemContext item : source.unit().item()) {
            if (item instanceof StepParser.IncludeContext include) {
                String header = include.STRING().getText().replace("\"", "");
                if (!header.equals(PRELUDE)) {
                    include(locate(header, file, include.start.getLine()));
                }
                continue;
            }
            if (item instanceof StepParser.DefineContext define) {
                define(define);
            } else if (item instanceof StepParser.TypedefContext alias) {
                symbols.alias(
                        alias,
                        alias.TYPE(1).getText(),
                        symbols.scalarType(alias, alias.TYPE(0).getText()));
            } else if (item instanceof StepParser.StructContext struct) {
                struct(struct, fileName);
            } else if (item instanceof StepParser.DefinitionContext definition) {
                function(definition.function());
            }
            openCl.add(source, item);
        }
    }

    private Path locate(String header, Path from, int line) {
        return folder.find(header, from)
                .orElseThrow(() ->
                        new StepcException(nameOf(from), line, "cannot find " + header + "; put it beside this file"));
    }

    private void define(StepParser.DefineContext define) {
        String constant = define.NAME().getText();
        Value value = new Expressions(symbols, false, false, new Uses()).visit(define.primary());
        symbols.declare(define, new Variable(constant, constant, value.type(), Shape.SCALAR, true));
        constants.append(SourceLines.comment(define.start));
        constants.append("public static final %s %s = %s;\n".formatted(value.type().java, constant, value.code()));
    }

    private void struct(StepParser.StructContext syntax, String file) {
        List<Variable> fields = new ArrayList<>();
        for (StepParser.ParameterContext declared : syntax.parameter()) {
            Variable field = parameter(declared);
            if (field.shape() == Shape.PRIVATE_ARRAY || field.shape() == Shape.STRUCT_POINTER) {
                throw new StepcException(declared, "a struct holds values, global arrays and structs, not " + field);
            }
            if (fields.stream().anyMatch(other -> other.name().equals(field.name()))) {
                throw new StepcException(declared, field.name() + " is already a field");
            }
            boolean constant = !declared.CONST().isEmpty();
            fields.add(field.isStruct() ? Variable.of(field.name(), field.struct(), Shape.STRUCT, constant) : field);
        }
        Struct struct =
                new Struct(syntax.TYPE().getText(), file, syntax.start.getLine(), folder.packageOf(file), fields);
        if (!struct.name().endsWith("_t")) {
            throw new StepcException(syntax, "a struct's name ends in _t");
        }
        symbols.declare(syntax, struct);
        plain.append(Records.holderClass(struct, false));
        traced.append(Records.holderClass(struct, true));
    }

    private void function(StepParser.FunctionContext syntax) {
        String result = syntax.TYPE().getText();
        Function function = new Function(
                syntax.NAME().getText(),
                result.equals("void") ? Type.VOID : symbols.scalarType(syntax, result),
                syntax.parameter().stream().map(this::parameter).toList(),
                syntax,
                new Uses(),
                new HashSet<>());
        if (function.isStep()) {
            checkSignature(function);
            steps.add(function);
        }
        plain.append(new Statements(symbols, function, false).method());
        traced.append(new Statements(symbols, function, true).method());
        // Declared last, so that it cannot call itself: OpenCL has no recursion.
        symbols.declare(function);
    }

    private Variable parameter(StepParser.ParameterContext syntax) {
        String parameter = syntax.NAME().getText();
        String typeName = syntax.TYPE().getText();
        boolean array = syntax.POINTER() != null;
        if (!array && syntax.GLOBAL() != null) {
            throw new StepcException(syntax, "only an array can be global");
        }
        Optional<Struct> struct = symbols.struct(typeName);
        if (struct.isPresent() && syntax.GLOBAL() == null) {
            Shape passed = array ? Shape.STRUCT_POINTER : Shape.STRUCT;
            return Variable.of(
                    parameter, struct.get(), passed, !array || !syntax.CONST().isEmpty());
        }
        Shape shape = !array ? Shape.SCALAR : syntax.GLOBAL() != null ? Shape.GLOBAL_ARRAY : Shape.PRIVATE_ARRAY;
        Type type = array ? symbols.cellType(syntax, typeName) : symbols.scalarType(syntax, typeName);
        return new Variable(
                parameter,
                JavaNames.variable(parameter),
                type,
                shape,
                !syntax.CONST().isEmpty());
    }

    private void checkSignature(Function step) {
        if (step.result() != Type.VOID) {
            throw new StepcException(step.syntax(), "a kernel returns void; write the result to a global array");
        }
        if (folder.isOwn() && step.parameters().size() > MOST_PARAMETERS) {
            throw new StepcException(
                    step.syntax(),
                    "a kernel takes at most " + MOST_PARAMETERS
                            + " parameters; put those that belong together in a bundle");
        }
        for (Variable parameter : step.parameters()) {
            if (parameter.type() == Type.BOOL
                    || parameter.shape() == Shape.PRIVATE_ARRAY
                    || parameter.shape() == Shape.STRUCT_POINTER) {
                throw new StepcException(
                        step.syntax(),
                        "a kernel takes integers, global arrays and bundles, not " + parameter
                                + (parameter.isArray()
                                        ? "; write global " + parameter
                                        : parameter.isStruct() ? "; leave out the *" : "; pass an int"));
            }
        }
    }

    private String nameOf(Path file) {
        return folder.nameOf(file);
    }
}
