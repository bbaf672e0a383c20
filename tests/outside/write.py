"""Saves one density field into a folder, in the ways of programs that are not ours.

Usage: write.py <folder> <its rows as JSON, the top one first>
"""

import json
import os
import sys

import numpy
from scipy.io import savemat

os.chdir(sys.argv[1])
picture = numpy.array(json.loads(sys.argv[2]))
vector = picture.flatten(order="F")
workspace = {"nelx": 5, "name": "beam", "options": {"penal": 3}, "xPhys": picture, "c": [9.5, 4.2]}

savemat("workspace.mat", workspace)
savemat("compressed.mat", workspace, do_compression=True)
savemat("vector.mat", {"design": vector.astype("float32")}, oned_as="column")
numpy.savez("arrays.npz", history=[9.5, 4.2], rho=picture[::-1])
numpy.savez_compressed("vector.npz", vector)
numpy.save("vector.npy", vector)
numpy.savetxt("vector.txt", vector)
