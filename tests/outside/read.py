"""Opens files in programs that are not ours, and prints what they find as JSON.

Usage: read.py <reader> <file>...
"""

import json
import sys


def shoelace(points):
    pairs = zip(points, points[1:] + points[:1])
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in pairs) / 2


def with_numpy(path):
    import numpy

    if path.endswith(".npy"):
        array = numpy.load(path, allow_pickle=False)
    elif open(path).read(1).isalpha():
        array = numpy.loadtxt(path, delimiter=",", ndmin=2, skiprows=1)
    else:
        array = numpy.loadtxt(path, delimiter=",", ndmin=2)[::-1]
    return {"shape": array.shape, "data": array.ravel().tolist()}


def with_meshio(path):
    import meshio
    import numpy

    mesh = meshio.read(path)
    arrays = dict(mesh.point_data)
    arrays.update({name: numpy.concatenate(blocks) for name, blocks in mesh.cell_data.items()})
    return {
        "points": len(mesh.points),
        "cells": sum(len(block.data) for block in mesh.cells),
        "sums": {name: float(array.sum()) for name, array in arrays.items()},
    }


def with_vtk(path):
    from vtkmodules.util.numpy_support import vtk_to_numpy
    from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
    from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLUnstructuredGridReader

    reader = vtkXMLImageDataReader() if path.endswith(".vti") else vtkXMLUnstructuredGridReader()
    complaints = []
    for event in ("ErrorEvent", "WarningEvent"):
        reader.AddObserver(event, lambda _, name: complaints.append(name))
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    arrays = {
        data.GetArrayName(k): vtk_to_numpy(data.GetArray(k))
        for data in (grid.GetPointData(), grid.GetCellData())
        for k in range(data.GetNumberOfArrays())
    }
    sizer = vtkCellSizeFilter()
    sizer.SetInputData(grid)
    sizer.Update()
    measured = sizer.GetOutput().GetCellData()
    sizes = sum(vtk_to_numpy(measured.GetArray(name)) for name in ("Area", "Volume"))
    density = arrays.get("density")
    return {
        "complaints": complaints,
        "points": grid.GetNumberOfPoints(),
        "cells": grid.GetNumberOfCells(),
        "sums": {name: float(array.sum()) for name, array in arrays.items()},
        "smallestCell": float(sizes.min()),
        "material": None if density is None else float(density @ sizes),
    }


def with_ezdxf(path):
    import ezdxf

    drawing = ezdxf.readfile(path)
    lines = list(drawing.modelspace())
    loops = [[(point.x, point.y) for point in line.points()] for line in lines]
    return {
        "errors": len(drawing.audit().errors),
        "open": sum(not line.is_closed for line in lines),
        "repeats": sum(loop[k] == loop[k - 1] for loop in loops for k in range(len(loop))),
        "area": sum(shoelace(loop) for loop in loops),
    }


def with_xml(path):
    from xml.etree import ElementTree

    outline = ElementTree.parse(path).find("{http://www.w3.org/2000/svg}path").get("d")
    loops = [
        [tuple(map(float, point.split())) for point in loop.strip("M ").split("L")]
        for loop in outline.split("Z")[:-1]
    ]
    return {"area": -sum(shoelace(loop) for loop in loops)}


def with_pillow(path):
    from PIL import Image, ImageSequence

    picture = Image.open(path)
    frames = [frame.convert("RGB").getcolors(1 << 24) for frame in ImageSequence.Iterator(picture)]
    return {"width": picture.width, "frames": len(frames), "colours": len(frames[-1])}


def with_pybtex(path):
    from pybtex.database import parse_file

    return len(parse_file(path).entries)


READERS = {
    "numpy": with_numpy,
    "meshio": with_meshio,
    "vtkmodules": with_vtk,
    "ezdxf": with_ezdxf,
    "xml": with_xml,
    "PIL": with_pillow,
    "pybtex": with_pybtex,
}

print(json.dumps([READERS[sys.argv[1]](path) for path in sys.argv[2:]], allow_nan=False))
