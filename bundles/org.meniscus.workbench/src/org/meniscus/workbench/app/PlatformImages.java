package org.meniscus.workbench.app;

import java.net.URI;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;

/** The pictures that the platform's views and dialogs expect an application to declare. */
final class PlatformImages {
  private static final String FOLDER = "platform:/plugin/org.eclipse.ui.ide/icons/full/";
  private static final Map<String, String> FILES =
      Map.of(
          IDE.SharedImages.IMG_OBJ_PROJECT,
          "obj16/prj_obj",
          IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
          "obj16/cprj_obj",
          IDE.SharedImages.IMG_OPEN_MARKER,
          "elcl16/gotoobj_tsk",
          "IMG_OBJS_ERROR_PATH",
          "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH",
          "obj16/warn_tsk",
          "IMG_OBJS_INFO_PATH",
          "obj16/info_tsk",
          "IMG_DLGBAN_SAVEAS_DLG",
          "wizban/saveas_wiz");

  private PlatformImages() {}

  static void declare(IWorkbenchConfigurer configurer) {
    FILES.forEach(
        (name, file) ->
            configurer.declareImage(
                name, ImageDescriptor.createFromURI(URI.create(FOLDER + file + ".svg")), true));
  }
}
