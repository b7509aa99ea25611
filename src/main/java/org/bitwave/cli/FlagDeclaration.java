package org.bitwave.cli;

import com.beust.jcommander.IParameterValidator;
import com.beust.jcommander.IStringConverter;
import com.beust.jcommander.IValueValidator;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.converters.IParameterSplitter;
import com.beust.jcommander.converters.NoConverter;
import java.lang.annotation.Annotation;

/**
 * What JCommander would read from an annotation, made at run time from an option's declaration. Reading a real
 * annotation generates a proxy class, which slows every start.
 */
// It is never compared with a real one, and its names are never changed.
@SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"})
final class FlagDeclaration implements Parameter {
    private final String[] names;

    FlagDeclaration(String... names) {
        this.names = names;
    }

    @Override
    public String[] names() {
        return names.clone();
    }

    @Override
    public Class<? extends Annotation> annotationType() {
        return Parameter.class;
    }

    @Override
    public int arity() {
        return DEFAULT_ARITY;
    }

    @Override
    public int order() {
        return -1;
    }

    @Override
    public Class<? extends IStringConverter<?>> converter() {
        return NoConverter.class;
    }

    @Override
    public Class<? extends IStringConverter<?>> listConverter() {
        return NoConverter.class;
    }

    @Override
    public Class<? extends IParameterSplitter> splitter() {
        return null;
    }

    @Override
    public Class<? extends IParameterValidator>[] validateWith() {
        return none();
    }

    @Override
    @SuppressWarnings("rawtypes") // As the annotation has it.
    public Class<? extends IValueValidator>[] validateValueWith() {
        return none();
    }

    @Override
    public String description() {
        return "";
    }

    @Override
    public String descriptionKey() {
        return "";
    }

    @Override
    public boolean required() {
        return false;
    }

    @Override
    public boolean password() {
        return false;
    }

    @Override
    public boolean hidden() {
        return false;
    }

    @Override
    public boolean variableArity() {
        return false;
    }

    @Override
    public boolean echoInput() {
        return false;
    }

    @Override
    public boolean help() {
        return false;
    }

    @Override
    public boolean forceNonOverwritable() {
        return false;
    }

    @SuppressWarnings("unchecked") // It has no elements.
    private static <T> Class<? extends T>[] none() {
        return (Class<? extends T>[]) new Class<?>[0];
    }
}
