"""Loads every frame of a run with VTK's own reader. Usage: load_vtk.py RUN/run.pvd"""

import math
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkCommonCore import vtkDataArray, vtkOutputWindow, vtkStringOutputWindow
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader


def is_finite(array: vtkDataArray) -> bool:
    return all(math.isfinite(array.GetValue(i)) for i in range(array.GetNumberOfValues()))


def fault(file: Path) -> str | None:
    """Says what is wrong with one file, if anything."""
    # The reader reports damage only to this window.
    messages = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(messages)
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(file))
    reader.Update()
    data = reader.GetOutput()
    if messages.GetOutput():
        return str(messages.GetOutput())
    if data.GetNumberOfCells() == 0:
        return "it has no cells"
    fields = data.GetPointData()
    arrays = [fields.GetArray(i) for i in range(fields.GetNumberOfArrays())]
    if not all(map(is_finite, [data.GetPoints().GetData(), *arrays])):
        return "it holds a number that is not finite"
    return None


def main(animation: Path) -> None:
    entries = list(ElementTree.parse(animation).iter("DataSet"))
    if len({entry.attrib["timestep"] for entry in entries}) < 2:
        sys.exit(f"{animation}: fewer than two frames")
    for entry in entries:
        file = animation.parent / entry.attrib["file"]
        if problem := fault(file):
            sys.exit(f"{file}: {problem}")
    print(f"VTK loaded {len(entries)} files")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
