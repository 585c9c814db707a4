package dev.lockstep.checks.internal.docs;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a snippet: its imports, and then statements, or else methods or classes. */
final class SnippetCompiler implements AutoCloseable {
    private static final String CLASS =
            "class Page { static dev.lockstep.Lockstep lockstep; static dev.lockstep.core.Graph graph; ";

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = javac.getStandardFileManager(null, null, null);

    /** Returns javac's errors, each with its line in the page. */
    List<String> errors(Snippet snippet) throws IOException {
        String statements = wrapped(snippet, CLASS + "void run() throws Exception { ", "}}");
        String members = wrapped(snippet, CLASS, "}");
        return errors(snippet, errors(snippet, members, false).isEmpty() ? members : statements, true);
    }

    /** Adds no line before the last, so that the numbers stay right. */
    private static String wrapped(Snippet snippet, String opening, String closing) {
        StringBuilder text = new StringBuilder();
        boolean opened = false;
        for (String line : snippet.lines()) {
            if (!opened && !line.strip().matches("(import .*|package .*|//.*)?")) {
                text.append(opening);
                opened = true;
            }
            text.append(line).append('\n');
        }
        return text + (opened ? closing : "");
    }

    private List<String> errors(Snippet snippet, String source, boolean analyse) throws IOException {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Page.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) javac.getTask(null, files, found, List.of("-proc:none"), null, List.of(file));
        if (analyse) {
            task.analyze();
        } else {
            task.parse();
        }
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> snippet.page() + ":" + (snippet.line() + each.getLineNumber() - 1) + ": "
                        + each.getMessage(Locale.ROOT))
                .toList();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
