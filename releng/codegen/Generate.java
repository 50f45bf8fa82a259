import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates model and edit code without an Eclipse workspace. Arguments: genmodel, empty output
 * folder.
 */
public final class Generate {
  private Generate() {}

  public static void main(String[] args) throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    URI source = URI.createFileURI(new File(args[0]).getCanonicalPath());
    GenModel model = (GenModel) resources.getResource(source, true).getContents().get(0);
    model.reconcile();
    describeProperties(model);
    model.setCanGenerate(true);
    check(model.diagnose());
    for (String project : List.of(model.getModelPluginID(), model.getEditPluginID())) {
      EcorePlugin.getPlatformResourceMap()
          .put(project, URI.createFileURI(Path.of(args[1], project) + File.separator));
    }
    Generator generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    check(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  /** Property sheets show a feature's documentation as its help. */
  private static void describeProperties(GenModel model) {
    model.getGenPackages().stream()
        .flatMap(genPackage -> genPackage.getGenClasses().stream())
        .flatMap(genClass -> genClass.getGenFeatures().stream())
        .forEach(
            feature ->
                feature.setPropertyDescription(
                    EcoreUtil.getDocumentation(feature.getEcoreFeature())));
  }

  private static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
