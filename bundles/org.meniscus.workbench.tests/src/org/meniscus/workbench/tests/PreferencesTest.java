package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.meniscus.workbench.launch.Launch;

/** The choice of the device that solves. */
class PreferencesTest extends InWorkbench {
  @Test
  void aDeviceThatIsGoneIsRefusedAndCanBeReplaced() throws CoreException {
    IEclipsePreferences stored = InstanceScope.INSTANCE.getNode("org.meniscus.workbench");
    stored.put("device", "old card");
    try {
      open(SCENE);
      User.command("run");
      awaitRun(Launch.Phase.FAILED);
      assertTrue(console().contains("matches 'old card'"), console());
      CompletableFuture<Void> chosen =
          CompletableFuture.runAsync(PreferencesTest::chooseTheCpu, PreferencesTest::onceShown);
      User.command("preferences");
      chosen.join();
      assertEquals("processor", stored.get("device", ""));
    } finally {
      stored.remove("device");
    }
  }

  private static void chooseTheCpu() {
    Shell dialog = dialog();
    try {
      User.awaitLabel(dialog, "This device is gone");
      User.choose(User.beside(dialog, "Device:", Combo.class), "cpu: processor");
      User.press(dialog, "Apply and Close");
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }

  private static void onceShown(Runnable task) {
    Display.getCurrent().timerExec(20, dialog() == null ? () -> onceShown(task) : task);
  }

  private static Shell dialog() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (shell.getData() instanceof PreferenceDialog && shell.isVisible()) {
        return shell;
      }
    }
    return null;
  }
}
