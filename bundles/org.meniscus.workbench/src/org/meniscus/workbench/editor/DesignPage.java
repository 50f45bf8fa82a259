package org.meniscus.workbench.editor;

import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meniscus.workbench.plan.PlanView;
import org.meniscus.workbench.plan.Projection;
import org.meniscus.workbench.scene.OpenScene;
import org.meniscus.workbench.ui.Palette;

/** The scene's tree beside its pictures: in 3D, from the side and from the top. */
final class DesignPage {
  private final OpenScene open;
  private final SashForm page;
  private final SashForm plans;
  private final PlanView side;

  DesignPage(Composite parent, OpenScene open, SceneActions actions) {
    this.open = open;
    page = sash(parent, SWT.HORIZONTAL);
    Composite structure = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(structure);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    actions.fillToolBar(tools);
    tools.createControl(structure);
    Control tree = new SceneTree(structure, open, actions).control();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    structure.setTabList(new Control[] {tree});

    SashForm pictures = sash(page, SWT.VERTICAL);

    plans = sash(pictures, SWT.HORIZONTAL);
    side = new PlanView(plans, open, Projection.SIDE);
    PlanView top = new PlanView(plans, open, Projection.TOP);
    side.control().setMenu(tree.getMenu());
    top.control().setMenu(tree.getMenu());

    page.setWeights(26, 74);

    open.analysed().listen(page, this::showSetup);
  }

  Control control() {
    return page;
  }

  private void showSetup() {
    open.analysis()
        .setup()
        .ifPresent(
            setup -> {
              plans.setMaximizedControl(setup.tank().planar() ? side.control() : null);
            });
  }

  private static SashForm sash(Composite parent, int direction) {
    SashForm sash = new SashForm(parent, direction);
    sash.setSashWidth(2);
    sash.setData("org.eclipse.e4.ui.css.disabled", true);
    sash.setBackground(Palette.RULE);
    return sash;
  }
}
