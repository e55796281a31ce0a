# The voxels that a segment passes through. exy < 0 says that it meets an x wall before a y wall.
import matplotlib.pyplot as plt


def voxel_line(x0: int, y0: int, z0: int, x1: int, y1: int, z1: int) -> list[tuple[int, int, int]]:
    dx, dy, dz = abs(x1 - x0), abs(y1 - y0), abs(z1 - z0)
    exy, exz, eyz = dy - dx, dz - dx, dz - dy
    x, y, z = x0, y0, z0
    voxels = [(x, y, z)]
    for i in range(dx + dy + dz):
        if exy <= 0 and exz <= 0:
            x += 1 if x1 > x0 else -1
            exy, exz = exy + 2 * dy, exz + 2 * dz
        elif exy > 0 and eyz <= 0:
            y += 1 if y1 > y0 else -1
            exy, eyz = exy - 2 * dx, eyz + 2 * dz
        else:
            z += 1 if z1 > z0 else -1
            exz, eyz = exz - 2 * dx, eyz - 2 * dy
        voxels.append((x, y, z))
    return voxels


for x, y, z in voxel_line(0, 0, 0, 7, 4, -2):
    print(x, y, z)
    plt.plot(x, y, "bs")  # seen along z
plt.show()
