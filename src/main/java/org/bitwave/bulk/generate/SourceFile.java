package org.bitwave.bulk.generate;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bitwave.sequence.InputException;

/** The user's Java file, and the messages that point into it. */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class SourceFile {
    final CompilationUnit unit;
    private final String name;
    private final Set<String> warnings = new LinkedHashSet<>();

    SourceFile(String name, String text) {
        this.name = name;
        ParseResult<CompilationUnit> parsed = new JavaParser(new ParserConfiguration().setAttributeComments(false)
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_21)).parse(text);
        if (!parsed.isSuccessful()) {
            Problem problem = parsed.getProblem(0);
            int line = problem.getLocation().flatMap(TokenRange::toRange).map(range -> range.begin.line).orElse(1);
            throw InputException.at(name, line, "this is not valid Java: "
                    + problem.getMessage().replaceAll("(?s), expected one of.*", "").replaceAll("\\s+", " "));
        }
        unit = parsed.getResult().orElseThrow();
    }

    /** The method of that name or, for null, the one that nothing but {@code main} calls. */
    MethodDeclaration entry(String wanted) {
        List<MethodDeclaration> methods = unit.getTypes().stream().flatMap(type -> type.getMethods().stream())
                .filter(method -> !method.getNameAsString().equals("main")).toList();
        if (methods.isEmpty()) {
            throw new InputException(name + " has no routine; give a class with a method that does one instance");
        }
        List<MethodDeclaration> found = methods.stream().filter(method -> wanted != null
                ? method.getNameAsString().equals(wanted)
                : methods.stream().noneMatch(other -> other != method && calls(other, method))).toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (wanted != null && !found.isEmpty()) {
            throw refusal(found.get(1), "two methods are named " + wanted + "; rename one");
        }
        throw new InputException(name + (wanted == null ? " has several routines" : " has no method " + wanted)
                + "; choose with --method from " + (found.isEmpty() ? methods : found).stream()
                        .map(MethodDeclaration::getNameAsString).distinct().collect(Collectors.joining(", ")));
    }

    private static boolean calls(MethodDeclaration caller, MethodDeclaration callee) {
        return caller.findAll(MethodCallExpr.class).stream()
                .anyMatch(call -> call.getName().equals(callee.getName()) && !MathCalls.isQualified(call));
    }

    InputException refusal(Node place, String problem) {
        return InputException.at(name, line(place), problem);
    }

    void warn(Node place, String doubt) {
        warnings.add(name + ", line " + line(place) + ": " + doubt);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static int line(Node place) {
        return place.getBegin().map(begin -> begin.line)
                .orElseGet(() -> place.getParentNode().map(SourceFile::line).orElse(1));
    }
}
