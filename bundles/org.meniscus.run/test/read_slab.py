"""Loads a section of the grid with VTK itself, and prints the area that the liquid fills."""

import sys

from vtkmodules.vtkIOXML import vtkXMLImageDataReader

reader = vtkXMLImageDataReader()
reader.SetFileName(sys.argv[1])
reader.Update()
image = reader.GetOutput()
shares = image.GetCellData().GetArray("liquid_share")
width, _, height = image.GetSpacing()
print(width * height * sum(shares.GetValue(i) for i in range(image.GetNumberOfCells())))
