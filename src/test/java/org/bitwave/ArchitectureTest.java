package org.bitwave;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.bitwave.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.bitwave");
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("sequence", ""),
            Map.entry("device", ""),
            Map.entry("bitslice", ""),
            Map.entry("pairs", "sequence device"),
            Map.entry("wavefront", "sequence device pairs"),
            Map.entry("align", "sequence device pairs wavefront bitslice"),
            Map.entry("distance", "sequence device pairs wavefront"),
            Map.entry("search", "sequence device"),
            Map.entry("parse", "sequence device bitslice"),
            Map.entry("bulk", "sequence device bitslice"),
            Map.entry("io", "sequence pairs search"),
            Map.entry("benchmark", "sequence device pairs align distance search"),
            Map.entry("job", "sequence device pairs align distance search parse bulk io"),
            Map.entry("cli", "sequence device io job benchmark"));

    private static String topPackage(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).split("\\.", -1)[0];
    }

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        List<String> strays = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            List<String> allowed = List.of((topPackage(type) + " " + MAY_USE.get(topPackage(type))).split(" ", -1));
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (used.getName().startsWith(ROOT) && !allowed.contains(topPackage(used))) {
                    strays.add(use.getDescription());
                }
            }
        }
        assertEquals(List.of(), strays);
    }

    @Test
    void onlyTheDeviceLayerTouchesDevices() {
        noClasses().that().resideOutsideOfPackage(ROOT + "device").should().dependOnClassesThat()
                .resideInAnyPackage("com.aparapi.device..", "com.aparapi.internal.opencl..").check(CLASSES);
    }

    @Test
    void theJavaApiNeedsNoFiles() {
        noClasses().that().resideInAnyPackage(ROOT + "align..", ROOT + "distance..", ROOT + "search..", ROOT + "pairs")
                .should().dependOnClassesThat().resideInAPackage("java.nio.file..").check(CLASSES);
    }
}
