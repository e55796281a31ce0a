// The voxels that a segment passes through. exy < 0 says that it meets an x wall before a y wall.
#include <graphics.h>

#include <cstdio>
#include <cstdlib>
#include <vector>

struct Voxel {
    int x, y, z;
};

std::vector<Voxel> voxelLine(int x0, int y0, int z0, int x1, int y1, int z1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0), dz = abs(z1 - z0);
    int exy = dy - dx, exz = dz - dx, eyz = dz - dy;
    Voxel at = {x0, y0, z0};
    std::vector<Voxel> voxels;
    voxels.push_back(at);
    for (int i = 0; i < dx + dy + dz; i++) {
        if (exy <= 0 && exz <= 0) {
            at.x += x1 > x0 ? 1 : -1;
            exy += 2 * dy;
            exz += 2 * dz;
        } else if (exy > 0 && eyz <= 0) {
            at.y += y1 > y0 ? 1 : -1;
            exy -= 2 * dx;
            eyz += 2 * dz;
        } else {
            at.z += z1 > z0 ? 1 : -1;
            exz -= 2 * dx;
            eyz -= 2 * dy;
        }
        voxels.push_back(at);
    }
    return voxels;
}

int main() {
    initwindow(640, 480);
    for (Voxel v : voxelLine(0, 0, 0, 7, 4, -2)) {
        printf("%d %d %d\n", v.x, v.y, v.z);
        putpixel(v.x, v.y, WHITE);  // seen along z
    }
    getch();
    closegraph();
}
