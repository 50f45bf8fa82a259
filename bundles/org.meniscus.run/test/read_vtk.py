"""Loads every part of a run's animation with VTK itself, and prints what it found as JSON."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader


def describe(file):
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(file))
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.ComputeSumOn()
    sizes.Update()
    sums = sizes.GetOutput().GetFieldData()
    data = reader.GetOutput()
    arrays = data.GetPointData()
    names = data.GetFieldData().GetAbstractArray("body_names")
    return {
        "points": data.GetNumberOfPoints(),
        "measure": sum(sums.GetArray(kind).GetValue(0) for kind in ("Length", "Area")),
        "z": data.GetCenter()[2],
        "arrays": [arrays.GetArrayName(i) for i in range(arrays.GetNumberOfArrays())],
        "names": [names.GetValue(i) for i in range(names.GetNumberOfValues())] if names else [],
    }


folder = Path(sys.argv[1])
parts = ElementTree.parse(folder / "run.pvd").iter("DataSet")
print(json.dumps([describe(folder / part.get("file")) for part in parts]))
