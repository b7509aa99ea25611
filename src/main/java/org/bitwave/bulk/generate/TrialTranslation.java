package org.bitwave.bulk.generate;

import com.aparapi.internal.exception.AparapiException;
import com.aparapi.internal.model.ClassModel;
import com.aparapi.internal.writer.KernelWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.apache.bcel.Repository;

/** Compiles a written kernel in memory and has Aparapi translate it, so that none is handed out that cannot run. */
final class TrialTranslation extends ClassLoader {
    private final String className;
    private final ByteArrayOutputStream bytecode = new ByteArrayOutputStream();

    private TrialTranslation(String className) {
        super(TrialTranslation.class.getClassLoader());
        this.className = className;
    }

    /** What is wrong with the kernel. A Java without a compiler finds nothing. */
    static Optional<String> obstacle(String className, String source) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            return Optional.empty();
        }
        TrialTranslation trial = new TrialTranslation(className);
        return trial.compile(source).or(trial::translate);
    }

    private Optional<String> compile(String source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:/" + path() + ".java"),
                JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }

            @Override
            public OutputStream openOutputStream() {
                return bytecode;
            }
        };
        JavaFileManager standard = compiler.getStandardFileManager(null, null, null);
        try (JavaFileManager files = new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location where, String name, JavaFileObject.Kind kind,
                    FileObject sibling) {
                return file;
            }
        }) {
            compiler.getTask(new StringWriter(), files, messages, List.of("-g", "-proc:none", "-implicit:none"), null,
                    List.of(file)).call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return messages.getDiagnostics().stream().filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                .findFirst().map(error -> "the kernel of this routine does not compile ("
                        + error.getMessage(Locale.ROOT).replaceAll("\\s+", " ") + "); check the file with javac, and "
                        + "write its constants without calls");
    }

    private Optional<String> translate() {
        try {
            // The class is never initialised, so none of the user's code runs.
            Class<?> kernel = defineClass(className, bytecode.toByteArray(), 0, bytecode.size());
            KernelWriter.writeToString(ClassModel.createClassModel(kernel).getEntrypoint());
            return Optional.empty();
        } catch (AparapiException | RuntimeException | AssertionError e) {
            return Optional.of("Aparapi cannot translate this routine (" + e.getMessage() + "); simplify its "
                    + "conditions, and the ways out of its loops");
        } finally {
            // Aparapi reads classes through BCEL, which would hand it this one again for the next of the same name.
            Repository.removeClass(className);
        }
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        return name.equals(path() + ".class") ? new ByteArrayInputStream(bytecode.toByteArray())
                : super.getResourceAsStream(name);
    }

    private String path() {
        return className.replace('.', '/');
    }
}
