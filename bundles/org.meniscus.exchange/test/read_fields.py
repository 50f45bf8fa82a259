"""Loads the last fields of a collection with VTK itself.

Prints their time, the liquid's volume, the pressure at the floor and the drop's vertical speed.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkIOXML import vtkXMLImageDataReader

collection = Path(sys.argv[1])
entry = list(ElementTree.parse(collection).iter("DataSet"))[-1]
reader = vtkXMLImageDataReader()
reader.SetFileName(str(collection.with_name(entry.attrib["file"])))
reader.Update()
image = reader.GetOutput()


def value_at(name: str, x: float, y: float, z: float) -> float:
    """The last component of an array, in the cell that holds a point."""
    cell = [int(place / edge) for place, edge in zip((x, y, z), image.GetSpacing())]
    return image.GetCellData().GetArray(name).GetTuple(image.ComputeCellId(cell))[-1]


shares = image.GetCellData().GetArray("liquid_share")
dx, dy, dz = image.GetSpacing()
print(
    entry.attrib["timestep"],
    dx * dy * dz * sum(shares.GetValue(i) for i in range(image.GetNumberOfCells())),
    value_at("pressure", 0.15, 0.85, 0.05),
    value_at("velocity", 0.75, 0.25, 0.65),
)
