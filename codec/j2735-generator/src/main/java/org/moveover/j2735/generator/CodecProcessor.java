package org.moveover.j2735.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads the declarations from the {@code @Root} type down, and writes their codecs into that type's package. */
@SupportedAnnotationTypes(Annotations.PACKAGE + ".Root")
public final class CodecProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (TypeElement annotation : annotations) {
            ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)).forEach(this::generate);
        }
        return false;
    }

    private void generate(TypeElement root) {
        try {
            List<Shape.Declared> shapes = Declarations.reachableFrom(root);
            String home = Symbol.of(root).javaPackage();
            Map<String, List<Shape.Declared>> groups = shapes.stream()
                    .collect(Collectors.groupingBy(shape -> shape.symbol().group(), TreeMap::new, Collectors.toList()));
            groups.forEach((group, members) -> {
                save(UperSource.of(home, group, members), root);
                save(SchemaSource.of(home, group, members), root);
            });
            for (Shape.Declared shape : shapes) {
                if (shape instanceof Shape.Sequence sequence && sequence.hasBuilder()) {
                    save(BuilderSource.of(sequence), root);
                }
            }
        } catch (DeclarationException e) {
            processingEnv.getMessager().printError(e.getMessage(), e.element());
        }
    }

    private void save(Source source, Element origin) {
        try (Writer file = processingEnv
                .getFiler()
                .createSourceFile(source.className(), origin)
                .openWriter()) {
            file.write(source.text());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + source.className(), e);
        }
    }
}
