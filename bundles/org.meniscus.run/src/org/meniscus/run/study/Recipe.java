package org.meniscus.run.study;

import java.util.List;
import org.meniscus.model.io.InvalidSceneException;
import org.meniscus.run.compile.Experiment;

/** Makes the experiment of one case from the varied values. */
interface Recipe {
  Experiment compile(List<String> values) throws InvalidSceneException;
}
