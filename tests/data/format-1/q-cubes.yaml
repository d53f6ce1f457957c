id: QE9001
name: Cubes of q-integers
weight: qint(h)^3
description: The S-fraction whose weights are the cubes of the q-integers.
last: 12
